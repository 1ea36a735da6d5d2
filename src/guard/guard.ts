/**
 * The browser guard: switches to the full stylesheet when the page gets a class that the variant cannot style.
 *
 * It is printed inline and must stay under 1 KB gzipped, so a long list of watched names is a file.
 * That is fetched only once the page has other classes than the server saw, which the sum of their
 * lengths tells.
 */
const {
	link: id,
	full,
	names,
	list,
	sum,
} = ( document.currentScript as HTMLScriptElement ).dataset as Record<
	string,
	string
>;
const seen = new Set< string >();
let watched: string[] | undefined = names?.split( ' ' );
let link: HTMLLinkElement | null | undefined;
let isFetching = false;
let hasSwitched = false;

const findLink = (): HTMLLinkElement =>
	( link ??= document.getElementById( id! ) as HTMLLinkElement );

function switchToFull(): void {
	if ( ! hasSwitched && findLink() ) {
		hasSwitched = true;
		const variant = findLink();
		link = variant.cloneNode() as HTMLLinkElement;
		link.href = full!;
		// The variant stays until then, so the page is never unstyled.
		link.onload = () => variant.remove();
		variant.after( link );
	}
}

function judge(): void {
	if ( watched ) {
		if ( watched.some( ( name ) => seen.has( name ) ) ) {
			switchToFull();
		}
	} else if (
		! isFetching &&
		[ ...seen ].join( '' ).length !== Number( sum )
	) {
		isFetching = true;
		fetch( list! )
			.then( ( response ) => response.json() )
			.then( ( text: string ) => {
				watched = text.split( ' ' );
				judge();
			} )
			.catch( switchToFull );
	}
}

function look(
	records: { target?: Node; addedNodes: Iterable< Node > }[]
): void {
	const known = seen.size;
	for ( const { target, addedNodes } of hasSwitched ? [] : records ) {
		for ( const node of [ ...addedNodes ]
			.flatMap( ( added ) => [
				added,
				...( ( added as Element ).querySelectorAll?.( '[class]' ) ??
					[] ),
			] )
			.concat( target ?? [] ) ) {
			( node as Element ).classList?.forEach( ( name ) =>
				seen.add( name )
			);
		}
	}
	if ( seen.size > known ) {
		judge();
	}
	// Core's router turns off the stylesheets that the next page does not link, but this page's classes need ours.
	if ( findLink()?.sheet?.disabled ) {
		link!.sheet!.disabled = false;
	}
}

function start(): void {
	look( [ { addedNodes: [ document ] } ] );
	new window.MutationObserver( look ).observe( document, {
		subtree: true,
		childList: true,
		attributeFilter: [ 'class' ],
	} );
}

// A cached page may link a variant that has since been removed.
document.addEventListener(
	'error',
	( { target } ) => target === findLink() && switchToFull(),
	true
);
// A plugin that defers scripts may run this late.
if ( document.readyState === 'loading' ) {
	document.addEventListener( 'readystatechange', start, { once: true } );
} else {
	start();
}

export {};
