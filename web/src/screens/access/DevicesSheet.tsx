import { useSession } from "../../app/context";
import { type Access, access } from "../../device/access";
import type { Schemas } from "../../incident/events";
import { count, joined } from "../../incident/words";
import { HoldButton } from "../../ui/HoldButton";
import { Problem, useAction, useReply } from "../../ui/requests";
import { Section, Sheet } from "../../ui/Sheet";
import { dayAndTime } from "../frame/Clock";
import { shortId } from "./deviceName";

const GROUPS: [string, (device: Access) => boolean][] = [
  ["Admins", ({ role }) => role === "admin"],
  ["Members", ({ role }) => role === "member"],
  ["Guests", ({ role, ended }) => role === "guest" && !ended],
  ["Past guests", ({ ended }) => ended],
];

export function DevicesSheet() {
  const { ask } = useSession();
  const list = async () => (await ask<Schemas["DeviceList"]>("GET", "/devices")).devices;
  const { reply: devices, setReply, waiting } = useReply(list);
  const { run, problem } = useAction();
  const remove = (gone: Access) =>
    run(async () => {
      await ask("DELETE", `/devices/${gone.device}`);
      setReply((shown) => shown?.filter((each) => each !== gone));
    });
  return (
    <Sheet
      title="Devices"
      subtitle={devices && count(devices.length, "device")}
      footer={problem && <Problem text={problem} />}
    >
      <p class="muted">
        Remove a lost device. It is shut out at once, and the code it joined with stops working.
      </p>
      {!devices && waiting}
      {GROUPS.map(([title, belongs]) => {
        const group = devices?.filter(belongs) ?? [];
        return (
          group.length > 0 && (
            <Section key={title} title={title}>
              <ul class="card lines">
                {group.map((device) => (
                  <Row key={device.device} device={device} onRemove={() => remove(device)} />
                ))}
              </ul>
            </Section>
          )
        );
      })}
    </Sheet>
  );
}

function Row({ device, onRemove }: { device: Access; onRemove: () => void }) {
  const isThis = device.device === access.value?.device;
  const details = [device.home_department, shortId(device.device), `joined ${dayAndTime(device.joined_ms)}`];
  return (
    <li class="spread">
      <div>
        <p class="strong">{device.name}</p>
        <p class="small muted">{joined(details)}</p>
      </div>
      {isThis ? (
        <p class="muted">This device</p>
      ) : (
        <HoldButton onHold={onRemove}>
          Remove<span class="visually-hidden"> {device.name}</span>
        </HoldButton>
      )}
    </li>
  );
}
