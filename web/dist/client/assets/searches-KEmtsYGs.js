import{Bt as e,Et as t,G as n,I as r,O as i,Ot as a,_t as o,nt as s,vt as c,xt as l,zt as u}from"./index-BYwFC7AV.js";var d=c();r(`fragment AdminName on Contributor { __typename id displayName }`);function f({of:e}){return d.jsx(l,{href:`/${e.__typename===`User`?`u`:`c`}/${e.id}`,children:e.displayName})}var p=e(u(),1);function m({label:e,hint:t,search:r,suggested:a=[],chosen:c,onChange:l}){let[u,f]=p.useState({text:``}),{text:m}=u,h=e=>f({text:e}),[g,_]=p.useState({}),v=p.useEffectEvent(r);p.useEffect(()=>{let e=!0,t=u.text.trim(),n=setTimeout(async()=>{try{let n=t?await v(t):void 0;e&&_({choices:n})}catch(t){e&&_({error:t})}},200);return()=>{e=!1,clearTimeout(n)}},[u]);let y=g.choices?.filter((e,t,n)=>[...c,...n].find(({id:t})=>t===e.id)===e&&!c.includes(e)),b=m?y:c.length>0?[]:a;return d.jsxs(`div`,{className:`stack tight picker`,children:[d.jsx(i,{type:`search`,label:e,hint:t,placeholder:`Search`,autoComplete:`off`,value:m,onChange:({target:e})=>h(e.value),onKeyDown:e=>e.key===`Enter`&&e.preventDefault()}),!!g.error&&d.jsx(n,{error:g.error,onRetry:()=>h(m)}),d.jsxs(`div`,{className:`cluster`,"aria-live":`polite`,children:[m&&b?.length===0&&d.jsx(`span`,{className:`hint`,children:`Nothing else has that name.`}),m.trim()&&!y&&!g.error&&d.jsx(`span`,{className:`hint`,children:`Searching…`}),b?.map(e=>d.jsxs(s,{small:!0,icon:`plus`,onClick:({currentTarget:t})=>{t.closest(`.picker`)?.querySelector(`input`)?.focus(),h(``),l([...c,e])},children:[e.displayName,e.detail&&d.jsx(`span`,{className:`hint`,children:e.detail})]},e.id)),c.map(e=>d.jsxs(`button`,{type:`button`,className:`chip`,"aria-label":`Remove ${e.displayName}`,onClick:()=>l(c.filter(t=>t!==e)),children:[e.displayName,d.jsx(o,{name:`close`})]},e.id))]})]})}var h=r(`
  query AdminFindOrganizations($search: String!) {
    organizations(search: $search, first: 8) { nodes { id displayName detail: nameID } }
  }
`),g=r(`
  query AdminFindGroups($search: String!) {
    groups(search: $search, first: 8) { nodes { id displayName: name detail: type } }
  }
`),_=r(`
  query AdminFindMembers($id: ID!, $search: String!) {
    community(id: $id) {
      members(search: $search, first: 8) {
        nodes { contributor { id displayName detail: nameID } }
      }
    }
  }
`),v=r(`
  query AdminFindUsers($search: String!) {
    users(search: $search, first: 8) { nodes { id displayName detail: nameID } }
  }
`),y=r(`
  query AdminFindUser($id: ID!) { user(id: $id) { id displayName detail: nameID } }
`),b=async e=>{if(t)return(await a(v,{search:e})).users?.nodes??[];let n=e.replace(/^@/,``).toLowerCase();if(!/^[a-z0-9-]{2,63}$/.test(n))return[];let{user:r}=await a(y,{id:n});return r?[r]:[]},x=async e=>(await a(h,{search:e})).organizations.nodes,S=async e=>(await a(g,{search:e})).groups.nodes,C=(...e)=>async t=>(await Promise.all(e.map(e=>e?e(t):[]))).flat(),w=(...e)=>async t=>(await Promise.all([...new Set(e)].map(e=>a(_,{id:e,search:t})))).flatMap(e=>e.community?.members?.nodes??[]).map(({contributor:e})=>e);export{b as a,x as i,S as n,m as o,w as r,f as s,C as t};