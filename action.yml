name: hf-action
description: Takes a Helmfile project from pull request to production. It posts the diff, deploys the merge and follows the rollout.
branding: {icon: anchor, color: blue}

inputs:
  command:
    description: '`auto` picks by the event, `setup` only installs the tools, `report` joins the results of shards, and anything else is a command of `hf`.'
    default: auto
  file:
    description: The helmfile, or a folder of them.
  environment:
    description: The helmfile's environment, or several, separated by commas or line breaks. They deploy in that order.
  selector:
    description: Only releases with these labels. A release must have all the labels of one line, as in `tier=front,zone=eu`.
  working-directory:
    description: Where to run, relative to the workspace.
  args:
    description: More flags for the command. Quotes group words; nothing is expanded.
  helm-version:
    description: An exact version, a range or `latest`. Unset, the helm on PATH is used, or else a pinned default.
  helm-plugins:
    description: Helm plugins to install, as URLs separated by commas or line breaks, each with an optional `@version`.
  cache:
    description: '`true` caches public charts across jobs, `all` also those fetched with a credential, `false` none.'
    default: 'true'
  kubeconfig:
    description: A path, or the content of a kubeconfig. Unset, the cluster is the one that helm would use.
  kube-context:
    description: The context for every release.
  github-token:
    description: For the comment, the deployment record and fetching the base commit.
    default: ${{ github.token }}
  secret-env:
    description: More environment variables to treat as secret, separated by commas or line breaks.
  unreviewed-env:
    description: Environment variables that may differ between the review and the deploy, such as `GITHUB_SHA`, separated by commas or line breaks. Give both the same.
  against:
    description: What a diff compares with. `cluster`, `base`, or `auto` (the default) for the cluster if one is configured.
  comment:
    description: Whether to comment on the pull request. On by default.
  comment-template:
    description: A Handlebars file that lays out the review's comment, relative to the working directory. It is read from the pull request's base.
  page:
    description: Whether a review is also uploaded as one HTML page, which the comment links. `true`, `false`, or `auto` (the default) for a review that is too long for its comment.
  deployment:
    description: Whether to record a deploy as a GitHub deployment. On by default.
  track:
    description: Whether a deploy follows its rollouts, and fails as soon as one cannot succeed. On by default.
  rollback:
    description: Whether a deploy that fails undoes all that it changed. Off by default.
  prune:
    description: Whether releases that this project installed and no longer declares are removed, and shown so in the diff. Off by default.
  upgrade-crds:
    description: Whether new and changed CRDs of the charts' `crds/` are shown in the diff, and applied before helm runs. Set it for the review too. Off by default.
  check-images:
    description: Whether the registry is asked if each newly named image exists. Never for a fork. Off by default.
  verify:
    description: A Valet workflow to run after a deploy, as a smoke test. Its failure fails the deployment, and is undone under `rollback`. A review says if it changed.
  seal:
    description: Whether a diff seals its plan, for the output `plan`. On under `require-review` and with `diff` as the `command`.
  fail-on-risk:
    description: '`medium` or `high`. A review with a risk of that severity or above fails the step, after it is posted.'
  reviewed:
    description: The output `plan` of an earlier job. A deploy refuses any other plan, and also an empty value.
    default: not required
  require-review:
    description: Whether each change must be in the review of a merged pull request. Set it for the review too. Off by default.
  shards:
    description: For the command `matrix`, the most shards for one environment. Unset, 4.
  shard:
    description: The `shard` of one entry of the matrix. The step then posts nothing, and gives the output `result`.
    default: all releases
  matrix:
    description: For the command `report`, the output `matrix` that the shards came from.
  results:
    description: For the command `report`, the folder with the shards' result files.

  helmfile-args:
    description: As in helmfile-action, a whole command line. It turns `comment`, `deployment` and `track` off by default.
  helmfile-workdirectory:
    description: As in helmfile-action, the same as `working-directory`.
  helmfile-version:
    description: As in helmfile-action. No Helmfile is installed, but a 0.x version selects the rules of 0.x.
  helmfile-auto-init:
    description: As in helmfile-action, `true` installs every tool now instead of when it is first needed, and the Helm plugins s3 and unittest.
  helmfile-kubeconfig-context:
    description: As in helmfile-action, the content of a kubeconfig, for this step and the later ones.
  helm-diff-color:
    description: As in helmfile-action, `false` turns colour off.

outputs:
  changed:
    description: '`true` if any release differs, else `false`. A changed hook or script alone deploys nothing, and does not count.'
  risk:
    description: The highest risk of a review, `none`, `medium` or `high`. A review that fails gives `high`.
  routine:
    description: '`true` if a review shows new tags or digests of the same images and version labels, and nothing else changes.'
  summary:
    description: The path of a file with the whole report, as Markdown.
  page:
    description: The path of the review as one HTML file, also if its upload failed. Empty if no page was made.
  page-url:
    description: The address of the uploaded page.
  plan:
    description: The sealed plans of a diff or a report, on one line, for the input `reviewed`. Empty if any of it failed.
  matrix:
    description: From the command `matrix`, JSON for `strategy.matrix`. It has no jobs if `changed` is `false`.
  result:
    description: From a shard, the path of the file to upload for the command `report`.
  exit-code:
    description: The command's exit code. 2, for changes under `--detailed-exitcode`, does not fail the step.
  helmfile-stdout:
    description: What the command printed, with secrets hidden.
  helmfile-stderr:
    description: What the command logged, with secrets hidden.

runs:
  using: node24
  main: dist/action/index.js
  post: dist/action/post.js
