template <class T> T front(T* items) { return *items; }
