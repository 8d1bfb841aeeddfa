/** What a study is: one value, from the options or from run.json. Everything that shows a study starts from it. */
package org.ductile.cli.study.description;
