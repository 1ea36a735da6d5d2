import type { LaunchOptions } from '@playwright/test';
import { chromiumPath } from './install';
import { HOST } from './server';

/** The system's Chromium, able to reach loopback and nothing else. */
export function launchOptions(): LaunchOptions {
	return {
		executablePath: chromiumPath(),
		args: [
			`--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${ HOST }`,
			'--no-proxy-server',
			'--disable-gpu',
			'--disable-quic',
		],
	};
}
