// Hover over a squiggle to read why it bites. The light bulb has the fix.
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

// Nothing is wrong here. Hover over a class's name to see who overrides what.
class Sensor
{
public:
    virtual ~Sensor() = default;
    virtual double Read() = 0;
    virtual void Calibrate() {}
};

class Thermometer : public Sensor
{
public:
    double Read() override;
};

void Poll(Sensor& sensor);
