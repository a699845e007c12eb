// rules: maps
// std: c++03
#include <map>
#include <string>

namespace shop {
struct NoCase { bool operator()(const std::string&, const std::string&) const; };
struct Part { int weight; };

class Catalog
{
public:
    typedef std::map<std::string, Part*, NoCase> Parts;
    static const int Unknown = -1;
    void Add(const char* name, Part* part);
    void Mark(int id);
    Parts parts;

private:
    typedef std::map<int, int> Marks;
    Marks m_marks;
};

void Catalog::Add(const char* name, Part* part)
{
    if (parts.find(name) == parts.end())  // expect: map-double-lookup safe
        parts[name] = part;
}

void Catalog::Mark(int id)
{
    if (!m_marks.count(id))  // expect: map-double-lookup safe
        m_marks[id] = Unknown;
}
}

void fromOutside(shop::Catalog& catalog, const std::string& name)
{
    if (catalog.parts.count(name) == 0)  // expect: map-double-lookup safe
    {
        catalog.parts[name] = NULL;
    }
}

template <class Key, class Value>
void putOnce(std::map<Key, Value>& table, const Key& key, const Value& value)
{
    if (table.find(key) == table.end())  // expect: map-double-lookup safe
        table[key] = value;
}

template <class Value>
class Cache
{
public:
    void Set(int id, const Value& value)
    {
        m_values.insert(std::make_pair(id, value));  // expect: insert-in-setter unsafe
    }
    void Touch(int id)
    {
        if (!m_nodes.count(id))  // expect: map-double-lookup safe
            m_nodes[id] = 0;
    }

private:
    struct Node { Value value; };
    std::map<int, Value> m_values;
    std::map<int, Node*> m_nodes;
};

template class Cache<std::string>;
template void putOnce(std::map<int, int>&, const int&, const int&);

using namespace std;

void assignedInTheTest(map<long, string>& names, long id)
{
    map<long, string>::iterator it;
    if ((it = names.find(id)) != names.end())  // expect: map-double-lookup safe
        it->second = "again";
    else
        names.insert(pair<long, string>(id, "first"));
}

void readOnlyIterator(map<long, string>& names, long id)
{
    map<long, string>::const_iterator it = names.find(id);  // expect: map-double-lookup safe
    if (it == names.end())
        names[id] = "first";
}
