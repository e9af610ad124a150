import { stored } from "../../device/stored";

/** The department whose setup list was put away on this device. */
export const putAway = stored("setup_list_hidden", "", (value) => typeof value === "string");
