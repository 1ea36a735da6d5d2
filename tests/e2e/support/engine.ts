import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { ROOT, capture } from '../../../tools/lib/shell';

export const cases = ( name: string ) =>
	JSON.parse(
		readFileSync(
			join( ROOT, `tests/fixtures/cases/${ name }.json` ),
			'utf8'
		)
	);

/** Evaluates a PHP expression in the engine's namespace for each $input. Any warning fails. */
export function engine(
	expression: string,
	inputs: unknown[],
	settings: string[] = []
) {
	const script = `namespace Kntnt\\Global_Styles\\Css; require 'autoload.php';
		set_error_handler( fn ( $level, $message ) => throw new \\ErrorException( $message ) );
		echo json_encode( array_map( fn ( $input ) => ${ expression }, json_decode( stream_get_contents( STDIN ), true, 512, JSON_THROW_ON_ERROR ) ), JSON_THROW_ON_ERROR );`;
	return JSON.parse(
		capture(
			'php',
			[
				...[ 'error_reporting=-1', ...settings ].flatMap(
					( setting ) => [ '-d', setting ]
				),
				'-r',
				script,
			],
			{ input: JSON.stringify( inputs ) }
		)
	);
}

/** The rules that Chromium reads in each stylesheet, one line a rule, less the empty ones that have no effect. */
export function readRules(
	page: Page,
	stylesheets: string[]
): Promise< string[][] > {
	return page.evaluate( ( all ) => {
		const VOID_WHEN_EMPTY =
			/^CSS(Style|Media|Supports|Container|Scope|StartingStyle)Rule$|^CSSNestedDeclarations$/;
		const describe = ( rule ) => {
			const kind = rule.constructor.name;
			if ( ! rule.cssRules ) {
				return VOID_WHEN_EMPTY.test( kind ) && ! rule.style.length
					? []
					: [ `${ kind } ${ rule.cssText }` ];
			}
			const inner = [ ...rule.cssRules ].flatMap( describe );
			if (
				VOID_WHEN_EMPTY.test( kind ) &&
				! inner.length &&
				! rule.style?.length
			) {
				return [];
			}
			// Chromium keeps the comments in the text of a @supports condition, and the spaces around them.
			const condition =
				kind === 'CSSSupportsRule'
					? rule.conditionText
							.replace( /\/\*.*?\*\//gs, '' )
							.replace( /\s+/g, ' ' )
							.trim()
					: rule.conditionText;
			const prelude =
				rule.selectorText ??
				condition ??
				rule.name ??
				`${ rule.start } to ${ rule.end }`;
			return [
				`${ kind } ${ prelude } { ${ rule.style?.cssText ?? '' }`,
				...inner,
				'}',
			];
		};
		const style = document.head.appendChild(
			document.createElement( 'style' )
		);
		return all.map( ( css ) => {
			// A browser drops the byte-order mark when it decodes a file.
			style.textContent = css.replace( /^\uFEFF/, '' );
			// All line ends are one to CSS, but show as they were typed in text that Chromium keeps.
			return [ ...style.sheet.cssRules ]
				.flatMap( describe )
				.map( ( rule ) => rule.replace( /\r\n?|\f/g, '\n' ) );
		} );
	}, stylesheets );
}
