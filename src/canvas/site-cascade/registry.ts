import type { SiteCascade } from './site-cascade';

/** The canvases that are kept to the site's cascade. It is apart, so that asking loads none of that code. */
export const cascades = new WeakMap< Document, SiteCascade >();

export const siteCascadeIn = ( doc: Document ): SiteCascade | undefined =>
	cascades.get( doc );
