// rules: insert-in-setter
// std: c++17
#include <map>
#include <string>
#include <unordered_map>

typedef std::map<int, std::string> Names;
static Names g_names;
void trace(const char*);

void put_name(int id, const char* name) { g_names.emplace(id, name); }  // expect: insert-in-setter unsafe

void updateName(Names& names, int id, std::string name)
{
	trace("update");
	if (id > 0)
		names.insert({id, std::move(name)});  // expect: insert-in-setter unsafe
}

class Options
{
public:
	void Set(const char* name, int value);
	void SetOwner(int id, Options* owner);
	void SetChecked(int id, const std::string& name);
	void SetErased(int id, const std::string& name);
	void SetRemoved(int id, const std::string& name);
	void SetKnown(int id, const std::string& name);
	void SetAll(const Names& names);
	bool SetReported(int id, const std::string& name) { return m_names.emplace(id, name).second; }
	void SetUp() { m_names.emplace(1, "one"); }
	void Setup() { m_names.emplace(1, "one"); }
	void Settle() { m_names.emplace(1, "one"); }
	void SetIfAbsent(int id) { m_names.emplace(id, "one"); }
	void PutNext(const std::string& name) { m_names.emplace(m_next++, name); }
	void PutMany(int id) { m_many.emplace(id, 1); }
	void SetLength(int id) { m_names.emplace(id, ""); m_names[id].resize(4); }
	void Remove(int id) { m_names.erase(id); }
	bool Has(int id) const;

private:
	Names m_names;
	std::unordered_map<std::string, int> m_values;
	std::map<int, Options*>* m_owners;
	std::multimap<int, int> m_many;
	int m_next;
};

void Options::Set(const char* name, int value)
{
	m_values.insert(std::make_pair(name, value));  // expect: insert-in-setter unsafe
}

void Options::SetOwner(int id, Options* owner)
{
	auto& owners = *m_owners;
	owners.try_emplace(id, owner);
}

void Options::SetChecked(int id, const std::string& name)
{
	if (m_names.count(id)) return;
	m_names.emplace(id, name);
}

void Options::SetErased(int id, const std::string& name)
{
	m_names.erase(id);
	m_names.emplace(id, name);
}

void Options::SetRemoved(int id, const std::string& name)
{
	Remove(id);
	m_names.emplace(id, name);
}

void Options::SetKnown(int id, const std::string& name)
{
	if (!Has(id)) m_names.emplace(id, name);
}

void Options::SetAll(const Names& names)
{
	m_names.clear();
	for (const auto& entry : names) m_names.insert(entry);
}

Names UpdatedCopy(Names names, int id)
{
	names.emplace(id, "x");
	return names;
}

void UpdateLocal(Names byValue, int id)
{
	Names local;
	Names& alias = local;
	Names* pointer = &byValue;
	alias.emplace(id, "x");
	pointer->emplace(id, "x");
}
