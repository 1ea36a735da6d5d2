import { commonEnds } from '../css/common-ends';

/** Style elements that follow one another in a document. Only those whose text is new are read by the browser. */
export class StyleRow {
	private texts: string[] = [];
	private readonly styles: HTMLStyleElement[] = [];

	/** `adapt` makes a text fit for the document. */
	constructor(
		private readonly doc: Document,
		private readonly adapt = ( css: string ): string => css
	) {}

	has( element: Element ): boolean {
		return this.styles.includes( element as HTMLStyleElement );
	}

	/** Shows the texts after an element. `isInPlace` may allow others to have come between. */
	show(
		texts: string[],
		anchor: Element,
		isInPlace = anchor.nextSibling === this.styles[ 0 ]
	): void {
		const [ start, end ] = commonEnds( this.texts, texts );
		const fresh = texts.slice( start, texts.length - end ).map( ( css ) =>
			Object.assign( this.doc.createElement( 'style' ), {
				textContent: this.adapt( css ),
			} )
		);
		this.styles
			.splice( start, this.texts.length - end - start, ...fresh )
			.forEach( ( style ) => style.remove() );
		this.texts = texts;
		if ( isInPlace ) {
			( this.styles[ start - 1 ] ?? anchor ).after( ...fresh );
		} else {
			anchor.after( ...this.styles );
		}
	}

	get isAfterBody(): boolean {
		return !! this.styles[ 0 ]?.matches( 'body ~ *' );
	}

	remove(): void {
		this.styles.forEach( ( style ) => style.remove() );
	}
}
