import { stored } from "./stored";

/** A tap on MAYDAY from before the app had opened, by this device's clock. It is kept until it is in the log. */
export const earlyCall = stored<{ id: string; tapped_ms: number } | null>("early-call", null, (value) => {
  const { id, tapped_ms } = value as Record<string, unknown>;
  return typeof id === "string" && typeof tapped_ms === "number";
});
