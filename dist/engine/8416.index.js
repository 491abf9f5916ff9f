export const id=8416;export const ids=[8416];export const modules={78416:((e,t,n)=>{n.r(t),n.d(t,{create:()=>create});var r=n(73024),i=n(76760),a=n(99058),o=n(80931),s=n(79456);async function create(e,t,c){var l;let{cwd:u,log:d}=t.runtime;if(e.workflow&&c)throw new o.yo(`--workflow is for the project that is there, and takes no name`);let f=e.workflow?await(await Promise.all([n.e(8815),n.e(6168)]).then(n.bind(n,96168))).workflowFiles(e.outputDir,t):(l=(0,i.resolve)(u,e.outputDir||checkedName(c)),new Map([[(0,i.join)(l,`helmfile.yaml`),`environments:
  default:
    values: [environments/default.yaml]
---
helmDefaults:
  createNamespace: true

# repositories:
#   - name: podinfo
#     url: https://stefanprodan.github.io/podinfo

releases:
# - name: podinfo
#   namespace: demo
#   chart: podinfo/podinfo
#   version: ^6
#   values: [values/podinfo.yaml.gotmpl]
`],[(0,i.join)(l,`environments`,`default.yaml`),`# State values of this environment. A values file that ends in .gotmpl reads them as .Values.
`],[(0,i.join)(l,`values`,`.gitkeep`),``]])),p=[...f.keys()].filter(e=>(0,r.existsSync)(e)).map(e=>(0,a.Gt)(e,u));if(p.length>0&&!e.force)throw new o.yo(`refusing to overwrite ${p.join(`, `)}`,{hint:`pass --force to do it anyway`});(0,s.E)([...f].map(([e,t])=>({path:e,content:t})));for(let e of f.keys())d.info(`wrote ${(0,a.Gt)(e,u)}`);e.workflow&&d.info(`Read it, then give each GitHub environment that it names a KUBECONFIG secret.`)}function checkedName(e){if(e===void 0)return`.`;if(/[\\/]|^\.{1,2}$|^\s*$/.test(e))throw new o.yo(`"${e}" is not a folder's name`,{hint:`use --output-dir for a path`});return e}}),44448:((e,t,n)=>{n.d(t,{f:()=>makeFolder});var r=n(73024),i=n(76760),a=n(80931);function makeFolder(e,{mode:t=511,onMade=e=>void 0}={}){if(!((0,i.dirname)(e)===e||isFolder(e))){makeFolder((0,i.dirname)(e),{mode:t,onMade});try{(0,r.mkdirSync)(e,{mode:t}),onMade(e)}catch(t){if((0,a.$N)(t)!==`EEXIST`||!isFolder(e))throw t}}}function isFolder(e){return(0,r.statSync)(e,{throwIfNoEntry:!1})?.isDirectory()??!1}}),79456:((e,t,n)=>{n.d(t,{E:()=>writeTogether,f:()=>writeWhole});var r=n(77598),i=n(73024),a=n(76760),o=n(47890),s=n(44448);function writeWhole(e,t,n){writeTogether([{path:e,content:t,mode:n}])}function writeTogether(e){let t=new Drafts;try{let n=e.map(e=>({path:e.path,move:(0,o.dV)(e.path,()=>t.prepare(e))}));for(let{path:e,move:t}of n)(0,o.dV)(e,t)}catch(e){throw t.discard(),e}}class Drafts{#e=[];#t=[];prepare({path:e,content:t,mode:n,replacesLink:o}){let c=(o?i.lstatSync:i.statSync)(e,{throwIfNoEntry:!1}),l=c?.isSymbolicLink()?void 0:c;if(l&&!l.isFile())return(0,i.writeFileSync)(e,t),()=>{};let u=l?(0,i.realpathSync)(e):(0,a.resolve)(e),d=n??l?.mode,f=(0,a.join)((0,a.dirname)(u),`.hf-draft-${(0,r.randomUUID)().slice(0,8)}`);return(0,s.f)((0,a.dirname)(u),{onMade:e=>this.#t.push(e)}),this.#e.push(f),(0,i.writeFileSync)(f,t,{mode:d??438,flag:`wx`}),d!==void 0&&(0,i.chmodSync)(f,d),()=>(0,i.renameSync)(f,u)}discard(){for(let e of this.#e)quietly(()=>(0,i.rmSync)(e));for(let e of this.#t.toReversed())quietly(()=>(0,i.rmdirSync)(e))}}function quietly(e){try{e()}catch{}}})};