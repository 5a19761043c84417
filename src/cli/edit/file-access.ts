// Gives a new file the access rules of the one that it is to replace.
import { spawnSync } from 'node:child_process';
import { fchmodSync, fchownSync, fstatSync, ftruncateSync, type Stats } from 'node:fs';

/**
 * Node cannot read an ACL or an extended attribute, but `cp` can. With an ACL, the group's bits in the mode are its
 * mask, so to copy the mode alone could widen access. On macOS, `cp` copies the content too.
 */
const COPY_FLAGS: Partial<Record<NodeJS.Platform, string[]>> = {
  linux: ['--attributes-only', '--preserve=all'],
  darwin: ['-p'],
};

/** It gives false if the owner, the group or the ACL could not be kept. The new file, open as `descriptor`, then stays private. */
export function copyAccess(from: string, original: Stats, to: string, descriptor: number): boolean {
  const flags = COPY_FLAGS[process.platform];
  if (!flags || !takeOwner(descriptor, original)) return false;
  const { status } = spawnSync('cp', [...flags, '--', from, to], { stdio: 'ignore' });
  ftruncateSync(descriptor);
  if (status !== 0) fchmodSync(descriptor, 0o600);
  return status === 0;
}

/** Only root may give a file away, but anyone may keep a group that they are in. */
function takeOwner(descriptor: number, { uid, gid }: Stats): boolean {
  try {
    fchownSync(descriptor, uid, gid);
    return true;
  } catch {
    const own = fstatSync(descriptor);
    return own.uid === uid && own.gid === gid;
  }
}
