import { describe, expect, test } from "vitest";
import { conflictingEhOptions } from "../../server/src/rules/exceptions/conflicting-eh-options";
import { applyEdits } from "../../server/src/text/edit";
import { findingsIn } from "../support/cases";
import { compiler, debug, file, properties, release, sheet, tree, vcproj, vcxproj } from "./trees";

/** The findings in the first file, each with that file's text after its fix. */
function check(files) {
  const [[name, text]] = Object.entries(files);
  const findings = [];
  const report = ({ start, end }, message, details) => {
    const fix = details.fix();
    findings.push({ option: text.slice(start, end), message, fix, fixed: fix && applyEdits(text, fix.edits) });
  };
  conflictingEhOptions.onProjectFile({ path: `/repo/${name}`, text, project: { host: tree(files).host }, report });
  return findings;
}

const app = (body, more) => ({ "app.vcxproj": vcxproj(body, more) });
const both = (ExceptionHandling, AdditionalOptions, condition) =>
  compiler({ ExceptionHandling, AdditionalOptions }, condition);

function expectFix(before, after) {
  const findings = check(before);
  expect(findings.map(({ fixed, fix }) => [fixed, fix?.isSafe])).toEqual([[Object.values(after)[0], true]]);
  expect(check({ ...before, ...after })).toEqual([]);
}

test.each([
  ["Sync", "/EHa %(AdditionalOptions)", "Async", "%(AdditionalOptions)"],
  ["Sync", "/W4 -EHa", "Async", "/W4"],
  ["Sync", "/W4 /EHa /bigobj", "Async", "/W4 /bigobj"],
  ["Async", "/EHsc", "Sync", ""],
  ["Async", "/GX", "Sync", ""],
  ["Sync", "/W4 /EHs- /EHc-", "false", "/W4"],
  ["Sync", "/EHsc-", "SyncCThrow", ""],
  ["Sync", "/EHa /EHsc", "Sync", ""],
  ["Sync", "/EHar", "Async", "/EHar"],
  ["Sync", "<!-- /EHa is for SEH --> /EHa", "Async", "<!-- /EHa is for SEH -->"],
])("%s with '%s' becomes %s with '%s'", (setting, options, newSetting, newOptions) => {
  expectFix(app(both(setting, options)), app(both(newSetting, newOptions)));
});

test.each([
  ["false", "/EHa"],
  ["", "/EHa"],
  ["Async", "/EHa"],
  ["Async", "/EHc"],
  ["Sync", "/EHsc"],
  ["Sync", "/EHs /EHr"],
  ["SyncCThrow", "/EHsc"],
  ["Sync", "/DFLAGS=/EHa <!-- /EHa -->"],
  ["$(VisualStudioModel)", "/EHa"],
])("'%s' agrees with '%s'", (setting, options) => {
  expect(check(app(both(setting, options)))).toEqual([]);
});

test("the message names both options and the configurations", () => {
  expect(check(app(both("Sync", "/EHa", debug)))).toMatchObject([
    {
      option: "/EHa",
      message:
        "'/EHa' overrides the /EHsc that 'ExceptionHandling' asks for in Debug|Win32, so the compiler warns (D9025) and the property page is wrong.",
      fix: { title: "Keep only /EHa" },
    },
  ]);
});

test("settings of different configurations, and a linker's options, do not meet", () => {
  const link = "<ItemDefinitionGroup><Link><AdditionalOptions>/EHa</AdditionalOptions></Link></ItemDefinitionGroup>";
  expect(check(app(both("false", "/EHa", debug) + compiler({ ExceptionHandling: "Sync" }, release) + link))).toEqual(
    [],
  );
});

describe("a fix changes no build", () => {
  test("the default is overridden by a new line in the file's own style", () => {
    const group = (lines) =>
      `<ItemDefinitionGroup><ClCompile>${lines.map((it) => `\r\n\t${it}`).join("")}</ClCompile></ItemDefinitionGroup>`;
    expectFix(
      app(group([`<AdditionalOptions ${debug}>/EHa /W4</AdditionalOptions>`])),
      app(
        group([
          `<ExceptionHandling ${debug}>Async</ExceptionHandling>`,
          `<AdditionalOptions ${debug}>/W4</AdditionalOptions>`,
        ]),
      ),
    );
  });

  test("a setting that other configurations share stays", () => {
    const shared = compiler({ ExceptionHandling: "Sync" });
    expectFix(app(shared + compiler({ AdditionalOptions: "/EHa" }, debug)), app(shared + both("Async", "", debug)));
  });

  test("a setting that other files share stays", () => {
    const shared = compiler({ ExceptionHandling: "Sync" });
    expectFix(
      app(shared, { items: file("a.cpp", { AdditionalOptions: "/EHa" }) }),
      app(shared, { items: file("a.cpp", { ExceptionHandling: "Async", AdditionalOptions: "" }) }),
    );
  });

  test("an option that another file needs stays", () => {
    const more = { items: file("a.cpp", { ExceptionHandling: "false" }) };
    expectFix(app(both("Sync", "/EHa"), more), app(both("Async", "/EHa"), more));
  });

  test("an option that comes from a property is removed there", () => {
    expectFix(
      app(properties({ Flags: "/EHa" }) + both("Sync", "$(Flags)")),
      app(properties({ Flags: "" }) + both("Async", "$(Flags)")),
    );
  });

  test("it is unsafe if an import cannot be read, and a default is then not reported", () => {
    const unknown = `<Import Project="absent.props" />`;
    expect(check(app(both("Sync", "/EHa") + unknown))).toMatchObject([{ fix: { isSafe: false } }]);
    expect(check(app(compiler({ AdditionalOptions: "/EHa" }) + unknown))).toEqual([]);
  });
});

describe("a sheet", () => {
  const importer = (body) => vcxproj(`<Import Project="$(SolutionDir)eh.props" />${body}`);

  test("is checked on its own if nothing imports it", () => {
    expectFix({ "eh.props": sheet(both("Sync", "/EHa", debug)) }, { "eh.props": sheet(both("Async", "", debug)) });
    expect(check({ "eh.props": sheet(compiler({ AdditionalOptions: "/EHa" })) })).toEqual([]);
  });

  test("gets the finding for its option, and the project none", () => {
    const [props, project] = [sheet(compiler({ AdditionalOptions: "/EHa" })), importer("")];
    expectFix({ "eh.props": props, "a/a.vcxproj": project }, { "eh.props": sheet(both("Async", "")) });
    expect(check({ "a/a.vcxproj": `${project}<!-- /EH -->`, "eh.props": props })).toEqual([]);
  });

  test("is silent if every importer resolves the conflict", () => {
    const project = importer(compiler({ ExceptionHandling: "Async" }));
    expect(check({ "eh.props": sheet(both("Sync", "/EHa")), "a/a.vcxproj": project })).toEqual([]);
  });

  test("has no fix if an importer would then lose /EHa", () => {
    const project = importer(compiler({ ExceptionHandling: "Sync" }));
    const findings = check({ "eh.props": sheet(compiler({ AdditionalOptions: "/EHa" })), "a/a.vcxproj": project });
    expect(findings).toMatchObject([{ option: "/EHa", fix: undefined }]);
  });
});

test.each([
  ["9,00", `AdditionalOptions="/EHa /MP" ExceptionHandling="1"`, `AdditionalOptions="/MP" ExceptionHandling="2"`],
  ["8.00", `AdditionalOptions="/EHa"`, `ExceptionHandling="2"\n\t\t\t\tAdditionalOptions=""`],
  ["7.10", `AdditionalOptions="/EHa" ExceptionHandling='TRUE'`, `AdditionalOptions="/EHa" ExceptionHandling='FALSE'`],
])("a .vcproj of version %s with %s is fixed in its own terms", (version, before, after) => {
  expectFix({ "app.vcproj": vcproj(before, { version }) }, { "app.vcproj": vcproj(after, { version }) });
});

test.each([
  ["", "", 1],
  ["", "<!-- NOLINT -->", 0],
  ["", "<!-- NOLINT(catch-by-value) -->", 1],
  ["<!-- NOLINTNEXTLINE(conflicting-eh-options) -->\n", "", 0],
  ["<!--NOLINTBEGIN(exceptions)-->\n\n", "\n<!--NOLINTEND(exceptions)-->", 0],
  ["", properties({ Note: "NOLINT" }), 1],
])("between %j and %j, there are %i findings", (before, after, count) => {
  expect(findingsIn(app(before + both("Sync", "/EHa") + after))).toHaveLength(count);
});
