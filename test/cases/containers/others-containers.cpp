// rules: leaked-container-pointers
#include <vector>
struct Track { int length; };
struct Animation { std::vector<Track*> tracks; };

void addTo(Animation* animation) { animation->tracks.push_back(new Track); }

void local() {
  std::vector<Track*> tracks;
  tracks.push_back(new Track);  // expect: leaked-container-pointers
}

Animation theIntro;
void addToGlobal() { theIntro.tracks.push_back(new Track); }
