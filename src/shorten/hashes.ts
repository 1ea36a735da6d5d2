/**
 * The hashes by which `integrity` and content security policies name a file or a piece of code.
 */
import { createHash } from 'node:crypto';

export const HASH = /sha(?:256|384|512)-[A-Za-z\d+/]{43,86}={0,2}/g;

export const hashesIn = ( text: string ): string[] => text.match( HASH ) ?? [];

export const hashOf = ( content: string | Buffer, algorithm: string ): string =>
	`${ algorithm }-${ createHash( algorithm ).update( content ).digest( 'base64' ) }`;

export const hashesOf = ( content: string | Buffer ): string[] =>
	[ 'sha256', 'sha384', 'sha512' ].map( ( algorithm ) =>
		hashOf( content, algorithm )
	);
