import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Engine } from 'php-parser';
import { ROOT, filesIn } from './shell';

export interface SyntaxNode {
	[ key: string ]: unknown;
}

/** Every object in a syntax tree, parents first. */
export function* descend( node: unknown ): Generator< SyntaxNode > {
	if ( node && typeof node === 'object' ) {
		if ( ! Array.isArray( node ) ) {
			yield node as SyntaxNode;
		}
		for ( const child of Object.values( node ) ) {
			yield* descend( child );
		}
	}
}

export interface PhpCall {
	name: string;
	/** The value of each argument that is a plain string. */
	strings: ( string | undefined )[];
	line: number;
}

/** The plugin's PHP files, relative to the project's root. */
export function phpFiles(): string[] {
	return [
		'kntnt-global-styles.php',
		'uninstall.php',
		...filesIn( join( ROOT, 'classes' ) ).map(
			( file ) => `classes/${ file }`
		),
	];
}

export function parsePhp( file: string ): unknown {
	const engine = new Engine( {
		parser: { extractDoc: true, version: '8.2' },
		ast: { withPositions: true },
	} );
	return engine.parseCode( readFileSync( join( ROOT, file ), 'utf8' ), file );
}

/** The calls of named functions in a file. */
export function phpCalls( file: string ): PhpCall[] {
	return [ ...descend( parsePhp( file ) ) ]
		.filter(
			( node ) =>
				node.kind === 'call' &&
				( node.what as SyntaxNode ).kind === 'name'
		)
		.map( ( node ) => ( {
			name: ( node.what as { name: string } ).name,
			strings: ( node.arguments as SyntaxNode[] ).map( ( argument ) =>
				argument.kind === 'string'
					? ( argument.value as string )
					: undefined
			),
			line: ( node.loc as { start: { line: number } } ).start.line,
		} ) );
}
