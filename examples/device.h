// This header lacks an include guard. The light bulb on its first line of code adds one.
#include <map>
#include <string>

class Device
{
public:
    void SetOption(const std::string& name, int value);
    void CountUse(const std::string& user);

private:
    typedef std::map<std::string, int> Table;
    Table options_;
    Table uses_;
};
