import { testLookAlikes } from "../support/cases";

testLookAlikes("deprecated-auto-ptr", {
  "a fallback for unique_ptr": `#include <memory>
    #if MODERN\ntypedef «int*¦std::unique_ptr<int>» Own;\n#else\ntypedef std::auto_ptr<int> Own;\n#endif`,
});
