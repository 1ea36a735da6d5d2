import { expect } from '@playwright/test';
import type { Editor } from './editor';

/** A paragraph with settings, and the inline style and classes that they give. */
export const styled = (
	text: string,
	style: object,
	css: string,
	classes = ''
) =>
	`<!-- wp:paragraph ${ JSON.stringify( { style } ) } --><p${ classes && ` class="${ classes }"` } style="${ css }">${ text }</p><!-- /wp:paragraph -->`;

export const roomy = ( text: string ) =>
	styled( text, { spacing: { margin: { top: '70px' } } }, 'margin-top:70px' );

/** Gives the site's pages a stylesheet that the editor lacks, as a classic theme's is. */
export const siteStyles = ( css: string ) =>
	`add_action( 'wp_enqueue_scripts', function () { wp_register_style( 'stand-in', false ); wp_add_inline_style( 'stand-in', '${ css }' ); wp_enqueue_style( 'stand-in' ); } );`;

export const moveDialog = ( { page }: Editor ) =>
	page.getByRole( 'dialog', { name: 'Move styles to a class' } );

/** Opens the dialog for the first block whose markup has a text, and waits for its answer. */
export async function tryMove( editor: Editor, text: string ) {
	await editor.page.waitForFunction( ( wanted ) => {
		const blocks = wp.data.select( 'core/block-editor' );
		const id = blocks.getClientIdsWithDescendants().find( ( each ) =>
			wp.blocks
				.serialize( {
					...blocks.getBlock( each ),
					innerBlocks: [],
				} )
				.includes( wanted )
		);
		return id && wp.data.dispatch( 'kntnt-global-styles' ).setMoving( id );
	}, text );
	const dialog = moveDialog( editor );
	await expect( dialog ).toContainText(
		/Moves: |Nothing can|could not be tried/
	);
	return dialog;
}

export async function confirmMove( editor: Editor, name: string ) {
	await editor.page.getByLabel( 'Class name' ).fill( name );
	await editor.page.keyboard.press( 'Enter' );
	await expect( editor.page.getByLabel( 'Class name' ) ).toBeHidden();
}

export async function cancelMove( editor: Editor ) {
	await moveDialog( editor )
		.getByRole( 'button', { name: 'Cancel' } )
		.click();
	await expect( moveDialog( editor ) ).toBeHidden();
}
