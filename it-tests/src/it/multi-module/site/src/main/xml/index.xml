<page/>
