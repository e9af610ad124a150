import { computed } from "@preact/signals";
import { stored } from "../device/stored";
import { department, tagOf } from "./department";

/** The roster id of the member whose phone this is. */
export const ownerId = stored<string | undefined>("owner", undefined, (value) => typeof value === "string");

/** Nobody once they have left the roster, or the phone has left the department. */
export const owner = computed(() => {
  const person = department.value?.people.find(({ id }) => id === ownerId.value);
  return person && tagOf(person);
});
