// The maps are declared in the header, behind a typedef. No build is needed to know that.
#include "device.h"

void Device::SetOption(const std::string& name, int value)
{
    options_.insert(std::make_pair(name, value));
}

void Device::CountUse(const std::string& user)
{
    Table::iterator found = uses_.find(user);
    if (found != uses_.end()) {
        found->second += 1;
    } else {
        uses_.insert(std::make_pair(user, 1));
    }
}
