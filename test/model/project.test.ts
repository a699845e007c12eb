import { describe, expect, test } from "vitest";
import { declarationOf, definitionsOf, descendantsOf, occurrencesOf } from "../../server/src/model/definitions";
import { mayHaveAddressTaken } from "../../server/src/model/hierarchy/method-uses";
import { Project } from "../../server/src/model/project";
import { describeType } from "../../server/src/model/types";
import { descendants, fileOf, textOf } from "../../server/src/syntax/walk";
import { marked, projectOf, root } from "../support/project";

const placeOf = ({ node }) => `${fileOf(node).path.slice(root.length + 1)}: ${textOf(node)}`;

describe("other files", () => {
  test("a method's definition is told from its overloads and from another class of the same name", () => {
    const { model, node } = marked({
      "one/a.h": "typedef int Id; struct A { «void f(Id);» void f(char); };",
      "one/b.cpp": '#include "a.h"\nvoid A::f(char) {} void A::f(const int id) {}',
      "two/a.h": "struct A { void f(int); };",
      "two/a.cpp": '#include "a.h"\nvoid A::f(int) {}',
    });
    const [definition, ...others] = definitionsOf(model, node);
    expect([placeOf(definition), others]).toEqual(["one/b.cpp: void A::f(const int id) {}", []]);
    expect(declarationOf(definition.model, definition.node)).toBe(node);
  });

  test("the address of a namesake's method is not this one's, unless the file may mean either", () => {
    const isTaken = (includes) => {
      const { model, node } = marked({
        "one/a.h": "struct A { «int f();» };",
        "two/a.h": "struct A { int f(); };",
        "user.cpp": `${includes.map((name) => `#include "${name}/a.h"\n`).join("")}auto pointer = &A::f;`,
      });
      return mayHaveAddressTaken(model, node);
    };
    expect([["two"], ["one"], ["one", "two"], []].map(isTaken)).toEqual([false, true, true, true]);
  });

  test("derived classes, directly and not", () => {
    const { model, node } = marked({
      "a.h": "struct «A» {};",
      "b.h": '#include "a.h"\nnamespace n { struct B : A {}; struct Other { A a; }; }',
      "c.cpp": '#include "b.h"\nstruct C : n::B {};',
      "d.cpp": "struct A {}; struct D : A {};",
    });
    expect(descendantsOf(model, node.parent).map((each) => each.node.name.text)).toEqual(["B", "C"]);
  });

  test("a name that a macro spells has unseen occurrences; one in a comment has none", () => {
    const occurrences = (user) => {
      const { model, node } = marked({ "a.h": "int «count»;", "a.cpp": `#include "a.h"\n${user}` });
      const { names, hasUnseen } = occurrencesOf(model, "count", fileOf(node).path);
      return [names.length, hasUnseen];
    };
    expect(occurrences("int f() { return count + counter; } // count")).toEqual([2, false]);
    expect(occurrences("#define BUMP ++count")).toEqual([1, true]);
  });
});

describe("changes", () => {
  const source = `${root}/a.cpp`;
  const files = { "a.h": "typedef char T;", "b.h": "typedef long T;", "a.cpp": '#include "a.h"\nT value;' };
  const typeOfValue = (project) => {
    const file = project.file(source);
    return describeType(project.modelOf(file).declaredTypeOf(descendants(file.tree, "variable")[0]));
  };
  const edit = (target, name, text) => {
    target.setDraft(`${root}/${name}`, text);
    target.project.changed(`${root}/${name}`);
  };

  test("an edit of a header, its includes or its macros reaches the files that include it", () => {
    const target = projectOf(files);
    expect(typeOfValue(target.project)).toBe("char");
    edit(target, "a.h", "typedef short T;");
    expect(typeOfValue(target.project)).toBe("short");
    edit(target, "a.h", '#include "b.h"');
    expect(typeOfValue(target.project)).toBe("long");
    edit(target, "b.h", "#define T unsigned int");
    expect(typeOfValue(target.project)).toBe("unsigned int");
  });

  test("the word index follows edits", () => {
    const target = projectOf(files);
    const mentioning = () => target.project.filesMentioning("value").map(({ path }) => path.slice(root.length + 1));
    expect(mentioning()).toEqual(["a.cpp"]);
    edit(target, "b.h", "extern int value;");
    edit(target, "a.cpp", "");
    expect(mentioning()).toEqual(["b.h"]);
  });

  test("questions about the whole project have no answer until it is indexed", () => {
    const { project, paths } = projectOf(files);
    const fresh = new Project(project.host);
    fresh.setPaths(paths);
    fresh.index(() => true);
    expect([fresh.filesMentioning("T"), fresh.includes.includersOf(`${root}/a.h`)]).toEqual([undefined, undefined]);
    expect(typeOfValue(fresh)).toBe("char");
    fresh.index();
    expect(fresh.includes.includersOf(`${root}/a.h`)).toEqual([source]);
  });

  test("trees that outgrow the budget are dropped and come back", () => {
    const small = new Project(projectOf(files).project.host, 1);
    expect(typeOfValue(small)).toBe("char");
    small.trim();
    expect(small.file(source).holdsTree).toBe(false);
    expect(typeOfValue(small)).toBe("char");
  });

  test("the tree that was used longest ago is dropped first", () => {
    const text = "int value;";
    const { project, paths } = projectOf({ "a.cpp": text, "b.cpp": text, "c.cpp": text });
    const small = new Project(project.host, text.length * 2.3);
    for (const index of [0, 1, 2, 0]) expect(small.file(paths[index]).tree.members).toHaveLength(1);
    small.trim();
    expect(paths.map((path) => small.file(path).holdsTree)).toEqual([true, false, true]);
  });
});

test.for([
  ["a.C", "#include <vector>\n", "source"],
  ["a.C", "class Door\n{\n};\n", "source"],
  ["a.C", '#include "door.h"\nvoid Door::open() {}\n', "source"],
  ["A.C", "#include <stdio.h>\n/* see Door::open() */\nint class, new;\n", "c"],
  ["a.c", "class Door {};\n", "c"],
])("%s with %j is of the kind %s", ([name, text, kind]) => {
  const { project } = projectOf({ [name]: text });
  expect(project.kindOf(`${root}/${name}`)).toBe(kind);
});
