import { useSession } from "../../app/context";
import { access } from "../../device/access";
import { Problem } from "../../ui/requests";

/** On the first screen: why this device is not sharing with a department. */
export function AccessNotice() {
  const { linkState } = useSession();
  if (linkState.value === "revoked") {
    return (
      <Problem text="An admin removed this device, or the server no longer knows it. Join with a code to share again. Nothing here is lost." />
    );
  }
  const { ended, department } = access.value ?? {};
  return (
    <Problem
      text={ended && `Your visit with ${department?.name} has ended. What you entered is still delivered.`}
    />
  );
}
