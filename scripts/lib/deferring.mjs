/** Libraries that take long to load and that most runs never call. Each is a file of its own, loaded on first use. */
export const deferredLibraries = ["iconv-lite", "string-width"];

/** An esbuild plugin that puts a stand-in in the place of each. */
export const deferring = {
  name: "deferring",
  setup(build) {
    const filter = new RegExp(`^(${deferredLibraries.join("|")})$`);
    build.onResolve({ filter }, ({ path }) => ({ path, namespace: "deferred" }));
    build.onResolve({ filter: /./, namespace: "deferred" }, ({ path }) => ({ path, external: true }));
    build.onLoad({ filter: /./, namespace: "deferred" }, ({ path }) => ({
      contents: `
        let library;
        const load = () => ((library ??= require("./${path}.js")).default ?? library);
        export default new Proxy(() => {}, { get: (_, key) => load()[key], apply: (_, self, given) => load()(...given) });`,
    }));
  },
};
