/**
 * What the canvas shows between a key and the server's answer.
 *
 * A browser reads a `<style>` element whole. So the canvas gets the working text in short segments,
 * and the rule that is being typed in gets one of its own.
 */
import { rebaseUrls } from '../css/rebase-urls';
import { piecesOf, resegment, type Segment } from '../css/segments';
import { followingReader, type Sheet } from '../css/sheet';
import type { LiveCss } from '../store/types';
import { OUR_MARK } from './our-sheets';

/** Makes sheets of a text that changes. They stay the same strings as far as the text does, so the canvas reads only what is new. */
export class LiveSheets {
	private segments: Segment[] = [];
	private readonly shown = new WeakMap< Segment, string >();
	private readonly readServed = followingReader();
	private readonly readSource = followingReader();
	private served?: {
		source: string;
		css: string;
		head: string;
		pieces: string[];
		known: Set< string >;
	};

	constructor( private readonly fileUrl: string ) {}

	/** The text itself, after the rules that the server makes for its tokens. */
	whole( sheet: Sheet, tokenCss?: string ): LiveCss {
		const { head, pieces } = piecesOf( sheet );
		const { first, rest } = this.show( head, pieces );

		return {
			first,
			rest: tokenCss ? [ OUR_MARK + tokenCss, ...rest ] : rest,
		};
	}

	/** What the server made of an earlier text, and after it the rules that have changed since. */
	over(
		{ source, css }: { source: string; css: string },
		sheet: Sheet
	): LiveCss {
		if ( this.served?.source !== source || this.served.css !== css ) {
			const known = new Set(
				piecesOf( this.readSource( source ) ).pieces
			);
			this.served = {
				source,
				css,
				known,
				...piecesOf( this.readServed( css ) ),
			};
		}
		const { head, pieces, known } = this.served;
		const changed = piecesOf( sheet ).pieces.filter(
			( piece ) => ! known.has( piece )
		);
		const steady = this.show( head, pieces );
		const typed = OUR_MARK + rebaseUrls( changed.join( '' ), this.fileUrl );
		return { ...steady, rest: [ ...steady.rest, typed ] };
	}

	private show( head: string, pieces: string[] ): LiveCss {
		const marked = ( css: string ): string =>
			OUR_MARK + rebaseUrls( css.replace( /^\uFEFF/, '' ), this.fileUrl );
		this.segments = resegment( this.segments, pieces );
		const rest = this.segments.map( ( segment ) => {
			const css = this.shown.get( segment ) ?? marked( segment.text );
			this.shown.set( segment, css );
			return css;
		} );
		return { first: marked( head ), rest };
	}
}
