import { expect, test } from "vitest";
import { elementUsesOf } from "../../server/src/model/containers/element-uses";
import { insertionTaking } from "../../server/src/model/containers/insertions";
import { mayManageItself } from "../../server/src/model/containers/ownership";
import { textOf } from "../../server/src/syntax/walk";
import { marked } from "../support/project";

test.each([
  ["std::map<int, int*> held; held.insert({1, «new int»});", "held"],
  ["std::vector<int*> held = {«new int»};", "held"],
  ["CMap<int, int, int*, int*> held; held.SetAt(1, «new int»);", "held"],
  ['CMapStringToPtr held; held["a"] = «new int»;', "held"],
  ["std::map<int*, int> keys; keys[«new int»] = 1;", undefined],
  ["std::vector<std::unique_ptr<int>> owners; owners.emplace_back(«new int»);", undefined],
  ["Own<int*> own; own.push_back(«new int»);", undefined],
])("which container of raw pointers takes a value: %s", (code, expected) => {
  const { node, model } = marked(`void f() { ${code} }`);
  expect(insertionTaking(model, node)?.container.name.text).toBe(expected);
});

test.each([
  ["held[1]; held.size();", ["held[1]"]],
  ["for (auto it = held.begin(); it != held.end(); ++it) it->second;", ["it->second"]],
  ["std::for_each(held.begin(), held.end(), [](auto& entry) { entry.second; });", ["entry.second"]],
  ["seen(held);", ["given.at(1)"]],
  ["unseen(held);", undefined],
  ["auto copy = held;", undefined],
  ["std::for_each(held.begin(), held.end(), unseen);", undefined],
])("where the elements go: %s", (code, expected) => {
  const helper = "void seen(std::map<int, int*>& given) { given.at(1); }";
  const { node, model } = marked(`${helper} void f() { std::map<int, int*> «held»; ${code} }`);
  expect(elementUsesOf(model, node.parent)?.elements.map((each) => textOf(each.node))).toEqual(expected);
});

test.each([
  ["struct A { A(int); };", "new A(1)", false],
  ["struct A { A(A*); }; A* parent;", "new A(parent)", true],
  ["struct A : IUnknown {};", "new A", true],
  ["struct A { A() { enlist(this); } };", "new A", true],
  ["struct A : Unseen {};", "new A", true],
])("whether an object may find an owner by itself: %s", (declarations, creation, expected) => {
  const { node, model } = marked(`${declarations} void f() { «${creation}»; }`);
  expect(mayManageItself(model, node)).toBe(expected);
});
