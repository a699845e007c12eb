// Hover over each squiggle to read why it bites, then open the light bulb to fix it.
#include <atlbase.h>
#include <map>
#include <string>

void AddToList(const char* name);

void ListDevices(const wchar_t* const* names, int count)
{
    USES_CONVERSION;
    for (int i = 0; i < count; ++i) {
        AddToList(W2A(names[i]));
    }
}

std::map<int, std::string> DefaultLabels()
{
    std::map<int, std::string> labels;
    labels.insert(std::make_pair(7, "door"));
    labels.insert(std::make_pair(7, "front door"));
    return labels;
}

void AddDevice(const wchar_t* name)
{
    const char* narrow = CW2A(name);
    AddToList(narrow);
}
