<stock count="7"/>
