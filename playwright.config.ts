import { defineConfig } from '@playwright/test';
import { launchOptions } from './tools/lib/browser';

export default defineConfig( {
	testDir: 'tests/e2e',
	outputDir: '.cache/playwright',
	fullyParallel: true,
	forbidOnly: !! process.env.CI,
	workers: 2,
	timeout: 120_000,
	expect: { timeout: 20_000 },
	reporter: 'list',
	use: {
		launchOptions: launchOptions(),
		viewport: { width: 1366, height: 768 },
		contextOptions: { reducedMotion: 'reduce' },
		actionTimeout: 30_000,
		screenshot: 'only-on-failure',
	},
} );
