import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { phpCalls, phpFiles, type PhpCall } from './php-source';
import { ROOT, SLUG, filesIn } from './shell';

export const POT = join( ROOT, 'languages', `${ SLUG }.pot` );

interface Message {
	msgid: string;
	msgid_plural?: string;
	msgctxt?: string;
	note?: string;
	files: Set< string >;
}

/** Translation function => what its arguments are. */
const SIGNATURES: Record<
	string,
	( 'msgid' | 'msgid_plural' | 'msgctxt' | 'count' )[]
> = {
	__: [ 'msgid' ],
	_e: [ 'msgid' ],
	esc_html__: [ 'msgid' ],
	esc_html_e: [ 'msgid' ],
	esc_attr__: [ 'msgid' ],
	esc_attr_e: [ 'msgid' ],
	_x: [ 'msgid', 'msgctxt' ],
	_n: [ 'msgid', 'msgid_plural', 'count' ],
	_nx: [ 'msgid', 'msgid_plural', 'count', 'msgctxt' ],
};

function scriptCalls( file: string ): PhpCall[] {
	const source = ts.createSourceFile(
		file,
		readFileSync( join( ROOT, file ), 'utf8' ),
		ts.ScriptTarget.Latest
	);
	const calls: PhpCall[] = [];
	const visit = ( node: ts.Node ): void => {
		if ( ts.isCallExpression( node ) ) {
			// A bundle calls (0, i18n.__)( … ).
			const name =
				/(\w+)\)?$/.exec(
					node.expression.getText( source ).slice( -20 )
				)?.[ 1 ] ?? '';
			calls.push( {
				name,
				strings: node.arguments.map( ( argument ) =>
					ts.isStringLiteralLike( argument )
						? argument.text
						: undefined
				),
				line:
					source.getLineAndCharacterOfPosition(
						node.getStart( source )
					).line + 1,
			} );
		}
		ts.forEachChild( node, visit );
	};
	visit( source );
	return calls;
}

function messagesIn( file: string ): Message[] {
	const lines = readFileSync( join( ROOT, file ), 'utf8' ).split( '\n' );
	return (
		file.endsWith( '.php' ) ? phpCalls( file ) : scriptCalls( file )
	).flatMap( ( { name, strings, line } ) => {
		const roles = Object.hasOwn( SIGNATURES, name )
			? SIGNATURES[ name ]
			: undefined;
		if ( ! roles || strings[ roles.length ] !== SLUG ) {
			return [];
		}
		const fields = Object.fromEntries(
			roles.map( ( role, index ) => [ role, strings[ index ] ] )
		);
		if ( fields.msgid === undefined ) {
			throw new Error(
				`${ file }:${ line }: a translatable text must be a plain string.`
			);
		}
		const nearby = lines
			.slice( Math.max( 0, line - 3 ), line )
			.join( '\n' );
		const note = fields.msgid.includes( '%' )
			? [ ...nearby.matchAll( /translators:.*?(?=\s*\*\/|$)/gm ) ].at(
					-1
				)?.[ 0 ]
			: undefined;
		return {
			...fields,
			msgid: fields.msgid,
			note,
			files: new Set( [ file ] ),
		};
	} );
}

/**
 * The template's text. A script's strings also refer to the bundle that holds them,
 * because `wp i18n make-json` names its files after those references.
 */
export async function makePot(): Promise< string > {
	const messages = new Map< string, Message >();
	const header = readFileSync( join( ROOT, `${ SLUG }.php` ), 'utf8' );
	const fromHeader = [
		...header.matchAll( /\* (?:Plugin Name|Description): +(.+)/g ),
	].map( ( match ): Message => ( {
		msgid: match[ 1 ]!,
		files: new Set( [ `${ SLUG }.php` ] ),
	} ) );
	const scripts = [ 'src', 'js' ]
		.filter( ( folder ) => existsSync( join( ROOT, folder ) ) )
		.flatMap( ( folder ) =>
			filesIn( join( ROOT, folder ) ).map(
				( file ) => `${ folder }/${ file }`
			)
		)
		.filter( ( file ) => /(?<!\.test|\.d)\.(tsx?|js)$/.test( file ) );

	for ( const message of [
		...fromHeader,
		...[ ...phpFiles(), ...scripts ].flatMap( messagesIn ),
	] ) {
		const key = `${ message.msgctxt }\u0004${ message.msgid }`;
		const known = messages.get( key ) ?? message;
		messages.set( key, {
			...known,
			files: new Set( [ ...known.files, ...message.files ] ),
		} );
	}

	const translations: Record< string, Record< string, object > > = {};
	for ( const {
		msgid,
		msgid_plural: plural,
		msgctxt,
		note,
		files,
	} of messages.values() ) {
		( translations[ msgctxt ?? '' ] ??= {} )[ msgid ] = {
			msgid,
			msgid_plural: plural,
			msgctxt,
			msgstr: plural ? [ '', '' ] : [ '' ],
			comments: { extracted: note, reference: [ ...files ].join( '\n' ) },
		};
	}
	const { po } = await import( 'gettext-parser' );
	const headers = {
		'Project-Id-Version': 'Kntnt Global Styles',
		'MIME-Version': '1.0',
		'Content-Type': 'text/plain; charset=utf-8',
		'Content-Transfer-Encoding': '8bit',
		'X-Domain': SLUG,
	};
	return po
		.compile(
			{ charset: 'utf-8', headers, translations } as Parameters<
				typeof po.compile
			>[ 0 ],
			{ foldLength: 0 }
		)
		.toString();
}
