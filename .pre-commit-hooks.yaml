- id: cpp-gotchas
  name: C++ Gotchas
  description: Reports C++ traps in the staged files.
  entry: cpp-gotchas check
  language: node
  files: (?i)\.(c|cc|cp|cpp|cxx|c\+\+|h|hh|hpp|hxx|h\+\+|inl|ipp|tpp|tcc|txx|vcxproj|vcproj|props|vsprops|vcxitems)$
  # One process indexes the project once, and no two fix the same header.
  require_serial: true
