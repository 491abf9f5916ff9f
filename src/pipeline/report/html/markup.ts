// The page's Handlebars templates. Only the policy, the style and the script, which are ours, stand in triple braces.
// An object's `id` is on the inside of its fold, because a browser opens the folds around the target of a link.

export const PAGE = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{{{policy}}}">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{{verdict}}</title>
<style>{{{style}}}</style>
</head>
<body>
<a class="skip" href="#top">Skip to the review</a>
<aside>
<div id="finder" role="search" hidden>
<input id="search" type="search" placeholder="Search names and lines" aria-label="Search names and lines" autocomplete="off">
<p id="found" role="status"></p>
</div>
<nav aria-label="Environments, releases and objects">
<a href="#top">Overview</a>
{{#each tree}}
{{> branch}}
{{/each}}
</nav>
<p id="keys" hidden><kbd>/</kbd> search · <kbd>j</kbd> <kbd>k</kbd> move · <kbd>e</kbd> unfold all</p>
<fieldset>
<legend>Colours</legend>
<label><input type="radio" name="colours" checked> System</label>
<label><input type="radio" name="colours" id="light"> Light</label>
<label><input type="radio" name="colours" id="dark"> Dark</label>
</fieldset>
</aside>
<main id="top" tabindex="-1">
<h1>{{verdict}}</h1>
<div id="overview">
{{> overview}}
</div>
{{#each releases}}
{{> release}}
{{/each}}
</main>
<script>{{{script}}}</script>
</body>
</html>
`

const branch = `<details open><summary><b>{{name}}</b> <small>{{count releases "changed release"}}</small></summary>
{{#each releases}}
<details data-for="{{id}}"><summary>{{name}} <small>{{elsewhere}}</small>{{> flag}}</summary>
<ul>
<li><a href="#{{id}}">What happens</a></li>
{{#each objects}}
<li data-for="{{id}}"><a href="#{{id}}"><span class="sign {{tone}}" title="{{word}}">{{sign}}</span> <small>{{kind}}</small> {{name}}{{> flag}}</a></li>
{{/each}}
</ul>
</details>
{{/each}}
</details>
`

const overview = `{{#each scope}}<p class="quiet">{{sentence this}}</p>{{/each}}
{{#each failures}}
<div class="note high"><code>{{environment}}</code> could not be rendered, so its changes are unknown:<pre>{{message}}</pre></div>
{{/each}}
{{#if risks}}
<ul class="risks">
{{#each risks}}
<li class="note {{severity}}">{{#if target}}<a href="#{{target}}"><b>{{label}}</b></a>{{else}}<b>{{label}}</b>{{/if}} {{sentence this.sentence}}
{{#if others}}<details><summary>The others in full</summary><ul>{{#each others}}<li>{{sentence this}}</li>{{/each}}</ul></details>{{/if}}
</li>
{{/each}}
</ul>
{{/if}}
{{#each messages}}<p class="note message">{{this}}</p>{{/each}}
{{#each notes}}<p class="note">{{sentence this}}</p>{{/each}}
{{#if releases}}
<table class="releases">
<thead><tr><th>Release</th><th>What happens</th>{{#if hasCauses}}<th>Why</th>{{/if}}</tr></thead>
<tbody>
{{#each releases}}
<tr><td><a href="#{{id}}"><b>{{name}}</b></a>{{> where}}<br><small>{{chart}} {{version}}<br>{{counts}}</small></td>
<td>{{> outcome}}{{#each firstEdits}}<br>{{sentence this}}{{/each}}{{#if moreEdits}} · <a href="#{{id}}">and {{moreEdits}} more</a>{{/if}}</td>
{{#if ../hasCauses}}<td>{{> why}}</td>{{/if}}</tr>
{{/each}}
</tbody>
</table>
{{/if}}
{{#each upgrades}}
<details><summary>The chart of <code>{{name}}</code>, <code>{{version}}</code> · {{summary}}</summary>
{{#each sections}}<p><b>{{heading}}</b></p><ul>{{#each items}}<li>{{this}}</li>{{/each}}</ul>{{/each}}
</details>
{{/each}}
`

const where = `{{#if environments}} in{{#each environments}} <code>{{this}}</code>{{/each}}{{/if}}`

const outcome = `<span{{#if isAlarming}} class="alarm"{{/if}}>{{action}}</span>
{{~#each consequences}} · <span{{#if isAlarming}} class="alarm"{{/if}}>{{verb}}</span> {{sentence this.sentence}}{{/each}}
{{~#each details}} · {{this}}{{/each}}
{{~#if waiting}} · already waiting on the base branch{{/if}}`

const why = `{{#each causes}}<div>{{#if text}}<code>{{text}}</code> in {{/if}}
{{~#if url}}<a href="{{url}}">{{place}}</a>{{else}}<code>{{place}}</code>{{/if}}{{#if deleted}} is deleted{{/if}}</div>{{/each}}`

const release = `<section id="{{id}}" tabindex="-1">
<h2>{{title}}{{> where}} <small>{{chart}} {{version}}{{#if counts}} · {{counts}}{{/if}}</small></h2>
<div class="account">
<p>{{> outcome}}</p>
{{> dangers}}
{{#if edits}}<ul>{{#each edits}}<li>{{sentence this}}</li>{{/each}}</ul>{{/if}}
{{#if causes}}<div class="why"><b>Why</b><div>{{> why}}</div></div>{{/if}}
{{#each notes}}<p class="note">{{sentence this}}</p>{{/each}}
</div>
{{#each objects}}
{{#if hunks}}
<details class="object"{{#if isOpen}} open{{/if}}><summary>{{> heading}}</summary><div id="{{id}}">
{{> dangers}}
{{#each hunks}}
{{#if whole}}
<pre class="{{whole.tone}}">{{whole.text}}</pre>
{{else}}
<table class="diff"><caption>{{this.where}}{{#if waiting}} (already waiting on the base branch){{/if}}</caption>
{{#each rows}}{{row this}}{{/each}}
</table>
{{/if}}
{{/each}}
</div></details>
{{else}}
<div class="object"><p id="{{id}}" tabindex="-1">{{> heading}}</p>{{> dangers}}</div>
{{/if}}
{{/each}}
{{#if relabelled}}
<details class="object"><summary>Only version labels change in {{count relabelled "object"}}</summary>
<ul>{{#each relabelled}}<li><small>{{kind}}</small> {{name}}</li>{{/each}}</ul>
</details>
{{/if}}
{{#if versionLabels}}<p class="account quiet">Version labels:{{#each versionLabels}} <code>{{this}}</code>{{/each}}</p>{{/if}}
</section>
`

const heading = `{{kind}} <b>{{name}}</b> <span class="badge {{tone}}">{{word}}</span>
{{~> flag}}
{{~#each remarks}} <span class="quiet">· {{sentence this}}</span>{{/each}}`

const flag = `{{#if severity}} <span class="badge {{severity}}">{{#if isHigh}}high {{/if}}risk</span>{{/if}}`

const dangers = `{{#each risks}}<div class="note {{severity}}"><b>{{label}}</b> {{sentence this.sentence}}</div>{{/each}}`

export const PARTIALS = { flag, dangers, branch, overview, where, outcome, why, release, heading }
