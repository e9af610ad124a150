import { useSession } from "../../app/context";
import { ROLES } from "../../app/savedWorkspace";
import { Button } from "../../ui/Button";

export function ViewButtons({ big }: { big?: boolean }) {
  const { guidelineInForce, switchView, workspace } = useSession();
  const names = {
    command: "Command",
    crew: "Crew officer",
    rit: `${guidelineInForce().team} leader`,
    dispatch: "Dispatch",
  };
  return (
    <div class="grid wide">
      {ROLES.map((role) => (
        <Button key={role} big={big} chosen={workspace.value.role === role} onClick={() => switchView(role)}>
          {names[role]}
        </Button>
      ))}
    </div>
  );
}
