import { effect } from "@preact/signals";
import { stored } from "./stored";

export const theme = stored<"night" | "day">(
  "theme",
  "night",
  (value) => value === "night" || value === "day",
);

export function applyTheme(): void {
  effect(() => {
    document.documentElement.dataset.theme = theme.value;
  });
}
