<?xml version="1.0" encoding="UTF-8"?>
<!-- Polylang and WPML read this file. A new translation starts with the post's body classes, and may then have its own. -->
<wpml-config>
	<custom-fields>
		<custom-field action="copy-once">_kntnt_global_styles_body_classes</custom-field>
	</custom-fields>
</wpml-config>
