import { Cascade, type Claims, type RuleClaim } from '../../cascade/cascade';
import { Selection } from '../../cascade/selection';
import { isBlockStyle } from '../../wordpress/class-list';
import { isForOneBlock } from '../../wordpress/core-classes';
import {
	BLOCK_LIST,
	isEditorClass,
	unscoped,
} from '../../wordpress/editor-styles';
import { isOurSheet } from '../our-sheets';
import { judge } from './contests';
import { copiesFor } from './copies';
import type { SitePage } from './site-page';
import {
	isForVisitors,
	sheetsOf,
	stylesheetsOf,
	type SiteView,
} from '../site-view';

/** The stylesheets of core's and plugins' blocks, which a page has only if it has the block. */
const BLOCK_FILE = /\/(?:wp-includes|plugins)\/(?!.*editor)/;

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

	/** The site's rules, and the copies that stand for the canvas's elements there. */
	siteView(): SiteView {
		const { page, sheets } = this;
		if ( ! page ) {
			return { sheets, counts: isForVisitors };
		}
		const fromCanvas = new Set( sheets );
		return {
			sheets: [ ...page.earlier, ...sheets, ...page.later ],
			originals: ( this.selections ??= this.select() ).originals,
			// The page has the rules of the blocks that were saved. The canvas has those of the newer ones.
			counts( rule, member ) {
				const sheet = rule.css.parentStyleSheet!;
				const isAboutBlocks =
					BLOCK_FILE.test( sheet.href ?? '' ) ||
					member.classes.some(
						( name ) =>
							isForOneBlock( name ) || isBlockStyle( name )
					);
				return (
					! fromCanvas.has( sheet ) ||
					isOurSheet( sheet ) ||
					( isAboutBlocks && isForVisitors( rule, member ) )
				);
			},
		};
	}

	private get sheets(): CSSStyleSheet[] {
		return sheetsOf( this.canvas.ownerDocument ).filter(
			( sheet ) => ! this.isCopies( sheet )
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
		const { canvas, site } = ( this.selections ??= this.select() );
		const { sheets, counts } = this.siteView();
		// A style attribute is the same in both, and needs no copy.
		const countsInline = (): boolean => false;
		const onSite = new Cascade( {
			stylesheets: stylesheetsOf( sheets ),
			hitsOf: site.hitsOf,
			counts,
			countsInline,
		} );
		const inCanvas = new Cascade( {
			stylesheets: stylesheetsOf( this.sheets ),
			hitsOf: canvas.hitsOf,
			countsInline,
		} );
		const listOf = ( claims: Claims, property: string ): RuleClaim[] =>
			( claims.get( property ) ?? [] ) as RuleClaim[];

		let css = '';
		for ( const [ element, pseudos ] of onSite.styledByUs ) {
			const contests = pseudos.flatMap( ( pseudo ) => {
				const ofSite = onSite.contestedOn( element, pseudo );
				const ofCanvas = inCanvas.contestedOn(
					element,
					pseudo,
					ofSite.keys()
				);
				return [ ...ofSite.keys() ].flatMap(
					( property ) =>
						judge(
							element,
							property,
							listOf( ofSite, property ),
							listOf( ofCanvas, property )
						) ?? []
				);
			} );
			css += copiesFor( element, contests, this.page );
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
}
