import { expect, test } from '@playwright/test';
import { engine } from './support/engine';
import { ROUNDS, SEED, randomSource } from './support/generate';

const PIECES = [
	...'\\\\"\'()[]{};:,#@.+-eE%<>!/*_aufg019 \n\r\f\t\x01\x7Fé🌿\0',
	'\r\n',
	'url(',
	'URL( ',
	'u\\72l(',
	'/*',
	'*/',
	'<!--',
	'-->',
	'--',
	'\\41 ',
	'\\000041',
];

const KINDS = {
	Func: 'function',
	AtKeyword: 'at-keyword',
	Str: 'string',
	BadStr: 'bad-string',
	BadUrl: 'bad-url',
	OpenSquare: '[',
	CloseSquare: ']',
	OpenParen: '(',
	CloseParen: ')',
	OpenCurly: '{',
	CloseCurly: '}',
};

// The specification replaces NUL before it tokenizes, which the other tokenizer leaves to its caller.
const withoutNul = ( text ) => text.replaceAll( '\0', '\uFFFD' );

const TOKENS = `( function ( $tokens ) {
	for ( $all = []; Token::End !== ( $kind = $tokens->next() ); ) {
		$all[] = [ $kind->name, $tokens->text(), Token::Ident === $kind ? Identifier::decode( $tokens->text() ) : '' ];
	}
	return $all;
} )( new Tokenizer( $input ) )`;

for ( let seed = SEED; seed < SEED + ROUNDS; seed++ ) {
	test( `random text gives the tokens that another tokenizer finds (seed ${ seed })`, async () => {
		const { tokenize } = await import( '@csstools/css-tokenizer' );
		const { pick, some } = randomSource( seed );
		const texts = Array.from( { length: 20000 }, () =>
			some( 1, 14, () => pick( PIECES ) ).join( '' )
		);
		const ours = engine( TOKENS, texts ).map( ( tokens ) =>
			JSON.stringify(
				tokens.map( ( [ kind, text, name ] ) => [
					KINDS[ kind ] ?? kind.toLowerCase(),
					withoutNul( text ),
					withoutNul( name ),
				] )
			)
		);
		const theirs = texts.map( ( css ) =>
			JSON.stringify(
				tokenize( { css: withoutNul( css ) } )
					.slice( 0, -1 )
					.map( ( [ kind, text, , , data ] ) => [
						kind.replace( '-token', '' ).toLowerCase(),
						text,
						kind === 'ident-token' ? data.value : '',
					] )
			)
		);
		const differing = texts
			.map( ( text, index ) => ( {
				text,
				ours: ours[ index ],
				theirs: theirs[ index ],
			} ) )
			.filter( ( result ) => result.ours !== result.theirs );
		expect(
			differing
				.sort( ( a, b ) => a.text.length - b.text.length )
				.slice( 0, 5 )
		).toEqual( [] );
	} );
}
