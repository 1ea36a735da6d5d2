import type { SheetRule } from '../../cascade/sheet-rules';
import type { Member } from '../../css/selector';
import {
	BLOCK_LIST,
	isEditorClass,
	unscoped,
} from '../../wordpress/editor-styles';
import { isOurSheet } from '../our-sheets';
import {
	Selection,
	claimsIn,
	isForVisitors,
	keyOf,
	type World,
} from './claims';
import { judge, type Contest } from './contests';
import { copiesFor } from './copies';
import type { SitePage } from './site-page';

/** The stylesheets of core's and plugins' blocks, which a page has only if it has the block. */
const BLOCK_FILE = /\/(?:wp-includes|plugins)\/(?!.*editor)/;

/** The rules that WordPress prints for one block, or for a block style. */
const ONE_BLOCK = /^(?:wp-(?:container|elements|custom-css|states)-|is-style-)/;

const ownClasses = ( className: string | null ): string =>
	( className ?? '' )
		.split( /\s+/ )
		.filter( ( name ) => ! isEditorClass( name ) )
		.sort()
		.join( ' ' );

const isSheet = ( node: Node | null ): boolean =>
	/^(?:STYLE|LINK)$/.test( node?.nodeName ?? '' );

interface Selections {
	canvas: Selection;
	site: Selection;
	/** The canvas's element for each of its copies in the site's page. */
	originals?: Map< Element, Element >;
}

/**
 * Makes our rules fare in a canvas as they do on the site.
 *
 * Themes give the canvas rules that their site lacks, and the site rules that the canvas lacks.
 * For each property that we set on a block, the claims are ranked in both. Where the results differ,
 * the site's winners are copied into a sheet that outweighs the canvas's. All else is left as it is.
 */
export class SiteCascade {
	private readonly copies: HTMLStyleElement;
	private readonly observer: MutationObserver;
	private readonly stopping = new window.AbortController();
	private contests = new Map< Element, Map< string, Contest > >();
	private selections?: Selections;
	private frame = 0;

	/** Without a `page`, the site is taken to have the canvas's rules but for the editor's own. */
	constructor(
		readonly canvas: Element,
		readonly page?: SitePage
	) {
		const doc = canvas.ownerDocument;
		this.copies = doc.documentElement.appendChild(
			doc.createElement( 'style' )
		);
		this.observer = new window.MutationObserver( ( records ) =>
			this.notice( records )
		);
		this.observer.observe( doc, {
			subtree: true,
			childList: true,
			characterData: true,
			attributeFilter: [ 'class' ],
			attributeOldValue: true,
		} );
		doc.addEventListener(
			'load',
			( { target } ) =>
				isSheet( target as Node ) &&
				target !== this.copies &&
				this.updateSoon(),
			{
				capture: true,
				signal: this.stopping.signal,
			}
		);
		this.update();
	}

	stop(): void {
		this.stopping.abort();
		this.observer.disconnect();
		window.cancelAnimationFrame( this.frame );
		this.copies.remove();
	}

	isCopies( sheet: CSSStyleSheet ): boolean {
		return sheet.ownerNode === this.copies;
	}

	contestOn(
		element: Element,
		pseudo: string,
		property: string
	): Contest | undefined {
		return this.contests.get( element )?.get( keyOf( pseudo, property ) );
	}

	/** The site's rules, and what stands for each of the canvas's elements there. */
	onSite(): { world: World; twinOf: ( element: Element ) => Element } {
		const { site, originals = [] } = ( this.selections ??= this.select() );
		const twins = new Map(
			[ ...originals ].map( ( [ copy, original ] ) => [ original, copy ] )
		);
		return {
			world: this.siteWorld( this.sheets, site ),
			twinOf: ( element ) => twins.get( element ) ?? element,
		};
	}

	private get sheets(): CSSStyleSheet[] {
		return [ ...this.canvas.ownerDocument.styleSheets ].filter(
			( sheet ) => ! sheet.disabled && ! this.isCopies( sheet )
		);
	}

	/** Follows a change of the canvas now, and not just before it is painted. */
	refresh(): void {
		this.selections = undefined;
		this.update();
	}

	/** Typing and selecting change no class that matters, and must cost nothing. */
	private notice( records: MutationRecord[] ): void {
		for ( const {
			type,
			target,
			oldValue,
			addedNodes,
			removedNodes,
		} of records ) {
			const nodes = [ ...addedNodes, ...removedNodes ];
			const changesElements =
				type === 'attributes'
					? ownClasses( oldValue ) !==
						ownClasses(
							( target as Element ).getAttribute( 'class' )
						)
					: nodes.some(
							( node ) => node.nodeType === node.ELEMENT_NODE
						);
			if ( changesElements && this.canvas.contains( target ) ) {
				this.selections = undefined;
				this.updateSoon();
			} else if (
				target !== this.copies &&
				[ target, target.parentNode, ...nodes ].some( isSheet )
			) {
				this.updateSoon();
			}
		}
	}

	private updateSoon(): void {
		this.frame ||= window.requestAnimationFrame( () => this.update() );
	}

	private update(): void {
		window.cancelAnimationFrame( this.frame );
		this.frame = 0;
		const doc = this.canvas.ownerDocument;
		if ( ! doc.defaultView ) {
			return;
		}
		const sheets = this.sheets;
		const { canvas, site } = ( this.selections ??= this.select() );
		const onSite = claimsIn( this.siteWorld( sheets, site ) );
		const inCanvas = claimsIn(
			{ sheets, selection: canvas, has: () => true },
			onSite
		);

		this.contests = new Map();
		let css = '';
		for ( const [ element, byKey ] of onSite ) {
			const contests = new Map< string, Contest >();
			for ( const [ key, claims ] of byKey ) {
				const rivals = inCanvas.get( element )?.get( key ) ?? [];
				contests.set(
					key,
					judge( element, key.split( ' ' ).at( -1 )!, claims, rivals )
				);
			}
			this.contests.set( element, contests );
			const copied = [ ...contests.values() ].filter(
				( { outcome } ) => outcome === 'copied'
			);
			css += copiesFor( element, copied, this.page );
		}
		if ( this.copies.textContent !== css ) {
			this.copies.textContent = css;
		}
	}

	private select(): Selections {
		const canvas = new Selection( this.canvas );
		const blockList = this.canvas.querySelector( BLOCK_LIST );
		if ( ! this.page || ! blockList ) {
			return { canvas, site: canvas };
		}
		const originals = this.page.standIn( blockList );
		return {
			canvas,
			originals,
			site: new Selection( this.page.wrapper, originals, unscoped ),
		};
	}

	/** The page has the rules of the blocks that were saved. The canvas has those of the newer ones. */
	private siteWorld( sheets: CSSStyleSheet[], selection: Selection ): World {
		const { page } = this;
		if ( ! page ) {
			const has = ( rule: SheetRule, member: Member ): boolean =>
				isOurSheet( rule.css.parentStyleSheet! ) ||
				isForVisitors( rule, member );
			return { sheets, selection, has };
		}
		const fromCanvas = new Set( sheets );
		return {
			sheets: [ ...page.earlier, ...sheets, ...page.later ],
			selection,
			has( rule, member ) {
				const sheet = rule.css.parentStyleSheet!;
				const isAboutBlocks =
					BLOCK_FILE.test( sheet.href ?? '' ) ||
					member.classes.some( ( name ) => ONE_BLOCK.test( name ) );
				return (
					! fromCanvas.has( sheet ) ||
					isOurSheet( sheet ) ||
					( isAboutBlocks && isForVisitors( rule, member ) )
				);
			},
		};
	}
}
