import type { Draft, EventData } from "../events";

export function raiseAlert(id: string, kind: EventData["alert.raised"]["kind"], crew?: string): Draft[] {
  return [{ id, type: "alert.raised", data: { kind, crew } }];
}

export function describeAlert(alert: string, text: string): Draft[] {
  return [{ type: "alert.described", data: { alert, text } }];
}

export function acknowledgeAlert(alert: string): Draft[] {
  return [{ type: "alert.acknowledged", data: { alert } }];
}

export function endAlert(alert: string): Draft[] {
  return [{ type: "alert.ended", data: { alert } }];
}

export function seeAlarm(alarm: string, crew: string | undefined): Draft[] {
  return [{ type: "alarm.seen", data: { alarm, crew } }];
}
