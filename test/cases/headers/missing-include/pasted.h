std::vector<int> rows();
