import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { homeOfRoy } from "./roy.ts";

/** siegfried's home: the one that roy names, or else the one that siegfried 1.11 would look for. */
export function findSiegfriedHome(roy: string): string {
  const { SIEGFRIED_HOME, XDG_DATA_DIRS } = process.env;
  const named = SIEGFRIED_HOME || homeOfRoy(roy);
  if (named) return named;
  const shared = (XDG_DATA_DIRS || "/usr/local/share:/usr/share").split(":");
  const homes = [userDataFolder(), homedir(), ...shared].map((each) => join(each, "siegfried"));
  return homes.find((home) => existsSync(home)) ?? join(userDataFolder(), "siegfried");
}

function userDataFolder(): string {
  const { XDG_DATA_HOME = "", LOCALAPPDATA } = process.env;
  if (isAbsolute(XDG_DATA_HOME)) return XDG_DATA_HOME;
  if (process.platform === "win32") return LOCALAPPDATA || join(homedir(), "AppData", "Local");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support");
  return join(homedir(), ".local", "share");
}
