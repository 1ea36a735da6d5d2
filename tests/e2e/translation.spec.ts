import { readFileSync } from 'node:fs';
import { expect, paragraph, test } from './support/fixtures';

test( 'a translation of the shipped template reaches both entries and the lazy chunk', async ( {
	wp,
	editor,
	page,
} ) => {
	const template = readFileSync(
		wp.site.path(
			'wp-content/plugins/kntnt-global-styles/languages/kntnt-global-styles.pot'
		),
		'utf8'
	);
	const swedish = {
		'CSS Classes': 'CSS-klasser',
		'Pick an element': 'Välj ett element',
		'Update Preview': 'Förhandsgranska',
	};
	const po = Object.entries( swedish ).reduce(
		( text, [ from, to ] ) =>
			text.replace(
				`msgid "${ from }"\nmsgstr ""`,
				`msgid "${ from }"\nmsgstr "${ to }"`
			),
		template.replace( '"X-Domain', '"Language: sv_SE\\n"\n"X-Domain' )
	);
	wp.site.wp(
		'i18n',
		'make-json',
		wp.site.write(
			'wp-content/languages/plugins/kntnt-global-styles-sv_SE.po',
			po
		),
		'--no-purge'
	);
	wp.site.addLanguage( 'sv_SE' );
	wp.site.php( "update_user_meta( 1, 'locale', 'sv_SE' );" );

	await editor.openPost( wp.addPost( paragraph( 'One' ) ) );
	await editor.select( 'One' );
	await expect(
		page.getByRole( 'combobox', { name: 'CSS-klasser' } )
	).toBeVisible();
	await page.getByRole( 'button', { name: 'Avancerat' } ).click();
	await expect(
		page.getByLabel( /Ytterligare CSS-klass|Additional CSS class/ )
	).toBeAttached();
	await expect(
		page.getByLabel( /Ytterligare CSS-klass|Additional CSS class/ )
	).toBeHidden();
	await editor.openModal();
	await expect( editor.button( 'Förhandsgranska' ) ).toBeVisible();
	await expect( editor.button( 'Start with this example' ) ).toBeVisible();
	await editor.openScreen();
	await expect(
		page.getByRole( 'button', { name: 'Välj ett element' } )
	).toBeVisible();
} );
