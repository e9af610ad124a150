import { isAdmin } from "../../device/access";
import { laterPart } from "../frame/later";

const AdminNotices = laterPart("AdminNotices");

/** The admin's part of the first screen, which never waits for it. All that it leads to is in the Menu too. */
export function AdminCorner() {
  return isAdmin.value ? <AdminNotices /> : null;
}
