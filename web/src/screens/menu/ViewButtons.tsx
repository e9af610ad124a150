import { guidelineInForce, switchView } from "../../app/incidents";
import { ROLES, seat } from "../../app/session";
import { Button } from "../../ui/Button";

export function ViewButtons({ big }: { big?: boolean }) {
  const names = {
    command: "Command",
    crew: "Crew officer",
    rit: `${guidelineInForce().team} leader`,
    dispatch: "Dispatch",
  };
  return (
    <div class="grid wide">
      {ROLES.map((role) => (
        <Button key={role} big={big} chosen={seat.value.role === role} onClick={() => switchView(role)}>
          {names[role]}
        </Button>
      ))}
    </div>
  );
}
