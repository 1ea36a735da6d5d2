import { OUR_PLACE } from './fetch-page';
import { rulesIn, type SheetRule } from '../cascade/sheet-rules';

/** Pictures and fonts would load at their own pace, and change sizes between two looks. */
const PICTURE =
	"data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='800' height='600'/%3E";
const ONLY_STYLES =
	"default-src 'none'; style-src * data: 'unsafe-inline'; img-src data:";

/** A transition would give the old value for a while. */
export const STILL =
	'@layer{*,::before,::after{transition:none!important;animation:none!important}}';

/** A browser that tells nothing from a frame without scripts is not waited for longer. */
const LONGEST_IMPORT_MS = 3000;

function quieten( source: Document ): string {
	const page = source.cloneNode( true ) as Document;
	page.querySelectorAll(
		'script, source, meta[http-equiv], link:not([rel~="stylesheet"])'
	).forEach( ( each ) => each.remove() );
	for ( const media of page.querySelectorAll(
		'img, iframe, video, audio, embed, object'
	) ) {
		'src srcset srcdoc sizes loading poster data'
			.split( ' ' )
			.forEach( ( name ) => media.removeAttribute( name ) );
	}
	page.querySelectorAll( 'img' ).forEach(
		( image ) => ( image.src = PICTURE )
	);
	page.head.insertAdjacentHTML(
		'afterbegin',
		`<meta http-equiv="Content-Security-Policy" content="${ ONLY_STYLES }"><style>${ STILL }</style>`
	);
	return `<!DOCTYPE html>${ page.documentElement.outerHTML }`;
}

/** A page of the site in a hidden frame that runs no script, with a text of our choice as its stylesheet. */
export class PageFrame {
	readonly doc: Document;
	private readonly ours: HTMLStyleElement;

	private constructor( private readonly frame: HTMLIFrameElement ) {
		this.doc = frame.contentDocument!;
		this.ours = this.doc.createElement( 'style' );
		this.doc.querySelector( OUR_PLACE )?.after( this.ours );
	}

	/** The frame goes when `signal` aborts, if it has not been removed by then. */
	static async open(
		source: Document,
		signal: AbortSignal
	): Promise< PageFrame > {
		signal.throwIfAborted();
		const frame = document.createElement( 'iframe' );
		frame.sandbox.add( 'allow-same-origin' );
		frame.inert = true;
		frame.style.cssText =
			'position:fixed;top:0;visibility:hidden;border:0;max-width:none;width:1400px;height:800px';
		frame.srcdoc = quieten( source );
		await new Promise( ( resolve, reject ) => {
			frame.onload = resolve;
			signal.addEventListener( 'abort', () => {
				frame.remove();
				reject( signal.reason );
			} );
			document.body.append( frame );
		} );
		return new PageFrame( frame );
	}

	get ourSheet(): CSSStyleSheet | null {
		return this.ours.sheet;
	}

	/** The style rules that can be read, in the page's order. */
	get rules(): SheetRule[] {
		return this.rulesOf( () => true );
	}

	rulesOf( isWanted: ( sheet: CSSStyleSheet ) => boolean ): SheetRule[] {
		return [ ...this.doc.styleSheets ]
			.filter( isWanted )
			.flatMap( ( sheet ) => rulesIn( sheet ).rules );
	}

	/** @param css What the published file would hold, with absolute URLs. */
	async show( css: string ): Promise< void > {
		if ( this.ours.textContent === css ) {
			return;
		}
		this.ours.textContent = css;
		if ( /@import/i.test( css ) ) {
			await new Promise( ( resolve ) => {
				this.ours.onload = resolve;
				this.ours.onerror = resolve;
				setTimeout( resolve, LONGEST_IMPORT_MS );
			} );
		}
	}

	/** A frame takes its `prefers-color-scheme` from its element. */
	setScreen( width: number, isDark = false ): void {
		this.frame.style.width = `${ width }px`;
		this.frame.style.colorScheme = isDark ? 'dark' : 'light';
		// Measuring lays the frame out at its new width.
		this.frame.getBoundingClientRect();
	}

	/** Some browsers keep the visitor's own colour scheme in a frame. */
	get isDark(): boolean {
		return this.doc.defaultView!.matchMedia(
			'(prefers-color-scheme: dark)'
		).matches;
	}

	remove(): void {
		this.frame.remove();
	}
}
