import { Failure, outputOf } from './run.js';

/**
 * Wraps a command line so that it runs in a network namespace with only loopback.
 * code-server listens with no password, and Chromium probes outside addresses whatever its flags. Wine may try to download parts.
 * @param {string[]} command
 * @returns {[string, string[]]}
 */
export function onLoopbackOnly(command) {
  const flags = process.getuid?.() === 0 ? ['--net'] : ['--net', '--map-root-user'];
  const wrapper = [...flags, 'sh', '-ec', 'PATH="$PATH:/usr/sbin:/sbin" ip link set lo up; exec "$@"', 'sh'];
  if (outputOf('unshare', [...wrapper, 'true']) === undefined) {
    throw new Failure(
      'VS Code and Wine run here in a private network namespace, which needs Linux, iproute2, and root or user namespaces.',
    );
  }
  return ['unshare', [...wrapper, ...command]];
}
