/**
 * The browser guard: switches to the full stylesheet when the page gets something that its own cannot style.
 *
 * It is printed inline and must stay under 1 KB gzipped. Its text is the same on every page, and it
 * relies on neither its own element nor our link, which other plugins move, rewrite and combine.
 */
const OUR_LINK =
	'link[id^=kntnt-global-styles],link[href*="/kntnt-global-styles/kntnt"]';
const SETTINGS = 'meta[name=kntnt-global-styles]';
/** WordPress gives each of its own links an id, so one without may be several files in one. */
const COMBINED = 'head>link[rel=stylesheet]:not([id$=-css])';

let full: HTMLLinkElement | undefined;

const last = ( selector: string ): HTMLLinkElement | undefined =>
	[ ...document.querySelectorAll< HTMLLinkElement >( selector ) ].pop();

const settings = (): string[] =>
	( last( SETTINGS ) as unknown as HTMLMetaElement ).content.split( ' ' );

function rulesOf( link: HTMLLinkElement ): string[] {
	try {
		return [ ...link.sheet!.cssRules ].map( ( rule ) => rule.cssText );
	} catch {
		// The browser hides the rules of a file from another origin.
		return [];
	}
}

/** What follows our rules in a combined file must also follow the full stylesheet. */
function repeatLaterRules( combined: HTMLLinkElement ): void {
	// Where the full one has :is(.real, .short), the variant has .short.
	const ours = rulesOf( full! ).map( ( rule ) =>
		rule.replace( /:is\(\S+, (\S+?)\)/g, '$1' )
	);
	const all = rulesOf( combined );
	const end = all.findLastIndex( ( rule ) => ours.includes( rule ) );
	for ( const rule of end < 0 ? [] : all.slice( end + 1 ) ) {
		full!.sheet!.insertRule( rule, ours.push( rule ) - 1 );
	}
}

function switchToFull(): void {
	if ( ! full ) {
		const own = last( OUR_LINK );
		const combined =
			document.querySelectorAll< HTMLLinkElement >( COMBINED );
		const place = own ?? last( `${ SETTINGS },${ COMBINED }` )!;
		full = document.createElement( 'link' );
		full.rel = 'stylesheet';
		full.href = settings()[ 0 ]!;
		full.nonce = place.nonce;
		// Either may be the last to load.
		for ( const link of own ? [] : [ full, ...combined ] ) {
			link.addEventListener( 'load', () =>
				combined.forEach( repeatLaterRules )
			);
		}
		// The variant stays, so the page is never unstyled. Each of its rules comes again in the full one.
		place.after( full );
	}
}

function start(): void {
	const [ , classes, elements, list, checksum ] = settings();
	const first = last( OUR_LINK );
	const seen = new Set< string >();
	// With a list, this first tells only which classes may be on it.
	let watched = RegExp( classes! );
	let isFetching = false;
	let isExact = ! list;

	function judge(): void {
		const names = [ ...seen ].filter( ( name ) => watched.test( name ) );
		let sum = 0;
		names.forEach( ( name ) =>
			[ ...name ].forEach(
				( letter, at ) =>
					( sum += ( at + 1 ) * letter.charCodeAt( 0 ) ** 2 )
			)
		);
		if ( isExact ) {
			if ( names[ 0 ] ) {
				switchToFull();
			}
		} else if ( ! isFetching && sum !== Number( checksum ) ) {
			isFetching = true;
			fetch( list! )
				.then( ( response ) => response.json() )
				.then( ( exact: string ) => {
					watched = RegExp( exact );
					isExact = true;
					judge();
				} )
				.catch( switchToFull );
		}
	}

	function look(
		records: { target?: Node; addedNodes: Iterable< Node > }[]
	): void {
		const known = seen.size;
		for ( const { target, addedNodes } of full ? [] : records ) {
			const nodes = [ ...addedNodes ].flatMap( ( added ) => [
				added,
				...( ( added as Element ).querySelectorAll?.( '*' ) ?? [] ),
			] );
			for ( const node of [ target, ...nodes ] as (
				Element | undefined
			)[] ) {
				node?.classList?.forEach( ( name ) => seen.add( name ) );
				if ( node?.matches?.( elements! ) ) {
					switchToFull();
				}
			}
		}
		if ( seen.size > known ) {
			judge();
		}
		// Core's router turns off the stylesheets that the next page does not link, but this page's header needs ours.
		const link = full ?? first;
		if ( link?.sheet?.disabled ) {
			link.sheet.disabled = false;
			switchToFull();
		}
	}

	look( [ { addedNodes: [ document ] } ] );
	new window.MutationObserver( look ).observe( document, {
		subtree: true,
		childList: true,
		attributes: true,
	} );
}

// A cached page may link a variant that has since been removed.
document.addEventListener(
	'error',
	( { target } ) => target === last( OUR_LINK ) && switchToFull(),
	true
);
// A plugin that defers scripts may run this late.
if ( document.readyState === 'loading' ) {
	document.addEventListener( 'readystatechange', start, { once: true } );
} else {
	start();
}

export {};
