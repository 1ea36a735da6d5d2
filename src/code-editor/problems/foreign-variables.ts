import { isOurSheet } from '../../canvas/our-sheets';
import { variablesIn, variablesOfSite } from '../../real-page/site-variables';
import { canvasDocument } from '../../wordpress/canvas-document';
import { isEditorSheet } from '../../wordpress/editor-styles';

/** The variables that are defined outside the stylesheet. The site's pages are fetched only while a variable is unknown. */
export class ForeignVariables {
	private readonly known: Set< string >;
	private readonly stopping = new window.AbortController();
	private pages?: AsyncGenerator< string[] > = variablesOfSite(
		this.stopping.signal
	);

	constructor( ofTheme: string[] ) {
		this.known = new Set( ofTheme );
	}

	get names(): string[] {
		return [ ...this.known ];
	}

	/** Learns those of the canvas or the site preview, and tells whether any was new. */
	readCanvas(): boolean {
		const { size } = this.known;
		variablesIn(
			canvasDocument(),
			( sheet ) => ! isOurSheet( sheet ) && ! isEditorSheet( sheet )
		).forEach( ( name ) => this.known.add( name ) );
		return this.known.size > size;
	}

	get hasMorePages(): boolean {
		return !! this.pages;
	}

	async readNextPage(): Promise< void > {
		const next = await this.pages?.next().catch( () => undefined );
		if ( ! next || next.done ) {
			this.pages = undefined;
		} else {
			next.value.forEach( ( name ) => this.known.add( name ) );
		}
	}

	stop(): void {
		this.stopping.abort();
	}
}
