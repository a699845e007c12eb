import { toSharedPtrs } from "../../fixes/containers/replace-auto-ptr";
import { namesContainerOfAutoPtr } from "../../model/containers/auto-ptr";
import type { Rule } from "../rule";

export const autoPtrInContainer: Rule = {
  id: "auto-ptr-in-container",
  level: "warning",
  aliases: ["modernize-replace-auto-ptr"],
  on: {
    namedType({ name }, { model, report }) {
      if (!name || !namesContainerOfAutoPtr(model, name)) return;
      report(
        name,
        `Copying an 'auto_ptr' empties the original, so this '${name.text}' loses objects when an element is copied.`,
        {
          fix: () => toSharedPtrs(model, name),
        },
      );
    },
  },
};
